package org.frostwatch.agent.model.load;

import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.toml.TomlSection;

/** A place on earth, in degrees north and east. */
public record Location(double latitude, double longitude) {
    /** Reads the site file's {@code [site]} table, which has both coordinates or neither. */
    public static Optional<Location> read(TomlSection site) {
        OptionalDouble latitude = site.number("latitude", -90, 90);
        OptionalDouble longitude = site.number("longitude", -180, 180);
        if (latitude.isPresent() != longitude.isPresent()) {
            throw site.missing(latitude.isPresent() ? "longitude" : "latitude");
        }
        return latitude.isPresent()
                ? Optional.of(new Location(latitude.getAsDouble(), longitude.getAsDouble()))
                : Optional.empty();
    }
}
