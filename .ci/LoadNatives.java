package org.frostwatch.agent.cli;

import com.pi4j.library.gpiod.internal.GpioD;
import com.pi4j.library.linuxfs.LinuxFile;
import com.sun.jna.NativeLibrary;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;

/** For .ci/arm: calls into the native libraries that only a sensor or systemd would otherwise load. */
public final class LoadNatives {
    private LoadNatives() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        NativeLibraries.useUnpacked(System.getProperties());
        int pid = NativeLibrary.getProcess().getFunction("getpid").invokeInt(new Object[0]);
        if (pid != ProcessHandle.current().pid()) {
            throw new AssertionError("JNA gave the process id " + pid);
        }
        Method version = GpioD.class.getDeclaredMethod("getVersion");
        Method errorText = LinuxFile.class.getDeclaredMethod("strerror", int.class);
        AccessibleObject.setAccessible(new Method[] {version, errorText}, true);
        System.out.println(System.getProperty("os.arch") + ", Java " + Runtime.version() + ", libgpiod "
                + version.invoke(null) + ", and linuxfs names error 0: " + errorText.invoke(null, 0));
    }
}
