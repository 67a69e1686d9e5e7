package org.frostwatch.agent.cli;

import java.io.File;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/**
 * The packages bring their native libraries unpacked. Left alone, each library would unpack its own to the temporary
 * folder at every start, which fails where that is mounted noexec and leaves a megabyte behind at every kill.
 */
final class NativeLibraries {
    private static final Map<String, String> FILE_BY_PROPERTY = Map.of(
            "org.sqlite.lib.path", "libsqlitejdbc.so",
            "jna.boot.library.path", "libjnidispatch.so",
            "pi4j.library.path", "libpi4j-linuxfs.so");

    private NativeLibraries() {}

    /** Names the folder beside the jar to each library that it holds, unless the user has named another. */
    static void useUnpacked(Properties system) {
        String jar = system.getProperty("java.class.path", "").split(File.pathSeparator, -1)[0];
        String platform = system.getProperty("os.name", "") + "-" + system.getProperty("os.arch", "");
        var folder = new File(
                new File(jar).getAbsoluteFile().getParentFile(), "native/" + platform.toLowerCase(Locale.ROOT));
        FILE_BY_PROPERTY.forEach((property, file) -> {
            if (new File(folder, file).isFile()) {
                system.putIfAbsent(property, folder.getPath());
            }
        });
    }
}
