package org.frostwatch.agent.monitor.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frostwatch.agent.core.toml.FittedValue;
import org.frostwatch.agent.core.toml.TomlSection;

/**
 * Which numbers of {@code [wall]} and {@code [ensemble]} are more than guesses. A material carries its own sources.
 *
 * @param measured the keys that the user vouches for
 */
public record SiteSources(List<String> measured, List<FittedValue> fitted) {
    public static final String EXPOSURE = "rain_exposure";
    public static final String ABSORPTANCE = "solar_absorptance";
    public static final String SKY_VIEW = "sky_view";
    public static final String INITIAL_HUMIDITY = "initial_humidity_pct";
    public static final String EXPOSURE_SPREAD = "rain_exposure_spread";
    public static final String ABSORPTION_SPREAD = "absorption_spread";

    private static final List<String> OF_WALL = List.of(EXPOSURE, ABSORPTANCE, SKY_VIEW, INITIAL_HUMIDITY);
    private static final List<String> OF_ENSEMBLE = List.of(EXPOSURE_SPREAD, ABSORPTION_SPREAD);

    static SiteSources read(TomlSection wall, TomlSection ensemble) {
        return new SiteSources(
                wall.words("measured", OF_WALL),
                Stream.concat(FittedValue.in(wall, OF_WALL).stream(), FittedValue.in(ensemble, OF_ENSEMBLE).stream())
                        .toList());
    }

    public boolean isMeasured(String key) {
        return measured.contains(key);
    }

    public Optional<FittedValue> fitted(String key) {
        return fitted.stream().filter(each -> each.key().equals(key)).findFirst();
    }
}
