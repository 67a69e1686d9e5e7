package org.frostwatch.agent.input.sensor.wired;

import java.nio.file.Path;
import java.util.List;
import org.frostwatch.agent.core.reading.Measurand;
import org.frostwatch.agent.core.text.Keyed;
import org.frostwatch.agent.core.units.Quantity;

/** Where the kernel keeps a kind of device, and how its files begin. */
enum KernelSubsystem implements Keyed {
    HWMON("class/hwmon"),
    IIO("bus/iio/devices");

    private final String folder;

    KernelSubsystem(String folder) {
        this.folder = folder;
    }

    Path under(Path sysfs) {
        return sysfs.resolve(folder);
    }

    /**
     * The channels that can stand for a target, the best first. An infrared thermometer has two: what it looks at, for
     * the wall, and itself, for the air.
     */
    List<String> stems(Measurand target) {
        if (target.quantity() == Quantity.HUMIDITY) {
            return List.of(this == HWMON ? "humidity1" : "in_humidityrelative");
        }
        boolean ofTheWall = target.isWallTemperature();
        return this == HWMON ? List.of("temp1") : List.of("in_temp", ofTheWall ? "in_temp_object" : "in_temp_ambient");
    }
}
