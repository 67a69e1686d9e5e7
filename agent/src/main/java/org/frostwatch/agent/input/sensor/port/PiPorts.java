package org.frostwatch.agent.input.sensor.port;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Real hardware. Pi4J costs memory, so this class names none of its types, and it loads only once a port exists. */
public final class PiPorts implements Ports {
    private final Path devices;

    /** The folder is {@code /dev}. */
    public PiPorts(Path devices) {
        this.devices = devices;
    }

    @Override
    public I2cBus openBus(int number) throws IOException {
        Path node = devices.resolve("i2c-" + number);
        if (!Files.exists(node)) {
            throw new AdviceException("There is no " + node + ". Switch I2C on with \"sudo raspi-config nonint do_i2c"
                    + " 0\" and restart the Pi, or correct this sensor's bus.");
        }
        requireAccess(node, "i2c");
        try {
            return Pi4jBus.open(number, node);
        } catch (LinkageError e) {
            throw unloadable(e);
        }
    }

    @Override
    public InputPin openPin(int gpio) throws IOException {
        Path node = devices.resolve("gpiochip0");
        if (!Files.exists(node)) {
            throw new AdviceException(
                    "There is no " + node + ", so this computer has no GPIO pins. A wired rain gauge needs a Pi.");
        }
        requireAccess(node, "gpio");
        try {
            return Pi4jPin.open(gpio);
        } catch (LinkageError e) {
            throw unloadable(e);
        }
    }

    @Override
    public void pause(long millis) throws InterruptedException {
        Thread.sleep(millis);
    }

    static AdviceException unloadable(LinkageError cause) {
        return new AdviceException(
                "Pi4J's native code does not load on this " + System.getProperty("os.arch") + " computer. It needs a"
                        + " Pi Zero 2 W, 3, 4 or 5 with Raspberry Pi OS 12 or later, and a temporary folder that"
                        + " allows programs to run. Elsewhere, use a kernel driver with type = \"hwmon\" or \"iio\".",
                cause);
    }

    private static void requireAccess(Path node, String group) throws AdviceException {
        if (!Files.isReadable(node) || !Files.isWritable(node)) {
            String user = System.getProperty("user.name");
            throw new AdviceException("User " + user + " may not use " + node + ". Run \"sudo adduser " + user + " "
                    + group + "\", then log in again or restart the service.");
        }
    }
}
