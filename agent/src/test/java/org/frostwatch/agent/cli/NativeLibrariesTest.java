package org.frostwatch.agent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
    @Test
    void onlyLibrariesThatAreThereAreNamedAndTheUsersChoiceStays(@TempDir Path home) throws IOException {
        Path folder = Files.createDirectories(home.resolve("native/linux-aarch64"));
        Files.createFile(folder.resolve("libsqlitejdbc.so"));
        Files.createFile(folder.resolve("libjnidispatch.so"));
        var system = new Properties();
        system.setProperty("java.class.path", home.resolve("frostwatch.jar").toString());
        system.setProperty("os.name", "Linux");
        system.setProperty("jna.boot.library.path", "/opt/jna");

        system.setProperty("os.arch", "riscv64");
        NativeLibraries.useUnpacked(system);
        assertNull(system.getProperty("org.sqlite.lib.path"));

        system.setProperty("os.arch", "aarch64");
        NativeLibraries.useUnpacked(system);
        assertEquals(folder.toString(), system.getProperty("org.sqlite.lib.path"));
        assertEquals("/opt/jna", system.getProperty("jna.boot.library.path"));
        assertNull(system.getProperty("pi4j.library.path"));
    }
}
