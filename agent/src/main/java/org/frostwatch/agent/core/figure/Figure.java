package org.frostwatch.agent.core.figure;

import static org.frostwatch.agent.core.figure.Entity.measured;
import static org.frostwatch.agent.core.figure.Entity.plain;
import static org.frostwatch.agent.core.figure.Entity.problem;
import static org.frostwatch.agent.core.figure.Entity.total;
import static org.frostwatch.agent.core.figure.Format.COUNT;
import static org.frostwatch.agent.core.figure.Format.FLAG;
import static org.frostwatch.agent.core.figure.Format.INSTANT;
import static org.frostwatch.agent.core.figure.Format.LIST;
import static org.frostwatch.agent.core.figure.Format.TEXT;
import static org.frostwatch.agent.core.figure.Format.exact;
import static org.frostwatch.agent.core.figure.Format.number;
import static org.frostwatch.agent.core.figure.Output.ALERT;
import static org.frostwatch.agent.core.figure.Output.COMPARE;
import static org.frostwatch.agent.core.figure.Output.FLEET;
import static org.frostwatch.agent.core.figure.Output.JSON;
import static org.frostwatch.agent.core.figure.Output.OUT;
import static org.frostwatch.agent.core.figure.Output.STATE;
import static org.frostwatch.agent.core.figure.Output.STATUS;
import static org.frostwatch.agent.core.figure.Scope.ALWAYS;
import static org.frostwatch.agent.core.figure.Scope.DEPTH;
import static org.frostwatch.agent.core.figure.Scope.ENSEMBLE;
import static org.frostwatch.agent.core.figure.Scope.ENSEMBLE_NOW;
import static org.frostwatch.agent.core.figure.Scope.FORECAST;
import static org.frostwatch.agent.core.figure.Scope.FORECAST_ENSEMBLE;
import static org.frostwatch.agent.core.figure.Scope.NOW;
import static org.frostwatch.agent.core.figure.Scope.PROBE;
import static org.frostwatch.agent.core.figure.Scope.RECORD;
import static org.frostwatch.agent.core.figure.Scope.SECTION;
import static org.frostwatch.agent.core.figure.Scope.SENSOR;
import static org.frostwatch.agent.core.figure.Scope.WIRELESS;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every figure that is published: its key, when it has a value, its unit and rounding, where it appears, its entity in
 * Home Assistant if it has one, and its meaning. Outputs follow this order. A word in capitals within a key stands for
 * a subject, such as a sensor or a depth. A released key never changes.
 */
@SuppressWarnings("ImmutableEnumChecker") // The records and the set cannot change.
public enum Figure {
    // spotless:off
    // The record
    TIME("time", ALWAYS, INSTANT, in(STATE, OUT), "The time of the sample."),
    VALID_UNTIL("valid_until", ALWAYS, INSTANT, in(STATE),
            "When this state is stale. An agent that has lost its power cannot take a retained state back."),
    SITE("site", ALWAYS, TEXT, in(STATE, JSON), "The site's id."),
    SITE_NAME("site_name", ALWAYS, TEXT, in(STATE), "The site's name, up to 80 characters."),
    SAMPLES("samples", ALWAYS, COUNT, in(JSON), "The number of samples. A sample is a reading of the outside air."),
    FROM("from", ALWAYS, INSTANT, in(JSON), "The time of the first sample."),
    TO("to", ALWAYS, INSTANT, in(JSON), "The time of the last sample."),

    // The wall
    LEVEL("level", ALWAYS, TEXT, in(STATE, JSON), plain("Level"),
        "How the wall stands: at the end of the log for a replay, and otherwise now."),
    LEVEL_CODE("level_code", ALWAYS, COUNT, in(STATE), "The level as a number from 0 to 4."),
    DOUBTS("doubts", ALWAYS, LIST, in(JSON), "The inputs that are not trusted now, and why: a sentence for each."),
    DOUBTS_TEXT("doubts", ALWAYS, TEXT, in(STATE), "The same sentences as one text, which is empty with no doubt."),
    NEEDS_INSPECTION("needs_inspection", RECORD, FLAG, in(STATE, JSON), problem("Needs inspection"),
            "True from a frost-damage alert until the next observe or repair."),
    FOUND_DAMAGED("found_damaged", RECORD, FLAG, in(STATE, JSON), problem("Found damaged"),
        "True while the last inspection found damage and the wall has not been mended since."),
    DAMAGE_MAX("damage_max", RECORD, number("", 4, 8), in(STATE, JSON, OUT, ALERT), measured("Damage"),
        "The worst damage, from 0 (sound) to 1 (broken)."),
    DAMAGE_DEPTH_MM("damage_depth_mm", RECORD, exact("mm"), in(JSON), "The depth of the worst damage."),
    DAMAGED_AREA_MM2("damaged_area_mm2", SECTION, exact("mm²"), in(JSON), "The damaged area of the section."),
    DAMAGE_INTEGRAL_MM2("damage_integral_mm2", SECTION, exact("mm²"), in(JSON), "That area, weighted by its damage."),
    NODES("nodes", SECTION, COUNT, in(JSON), "The number of nodes in the section's mesh."),
    DAMAGE_MAX_LOW("damage_max_low", ENSEMBLE, number("", 4), in(STATE, JSON), measured("Damage, low end"),
        "The lowest value of the worst damage among the ensemble's walls."),
    DAMAGE_MAX_HIGH("damage_max_high", ENSEMBLE, number("", 4), in(STATE, JSON), measured("Damage, high end"),
        "The highest value of the worst damage among the ensemble's walls."),
    DAMAGE_MAX_Q25("damage_max_q25", ENSEMBLE, exact(""), in(JSON), "The lower quartile of their worst damage."),
    DAMAGE_MAX_MEDIAN("damage_max_median", ENSEMBLE, exact(""), in(JSON), "The median of their worst damage."),
    DAMAGE_MAX_Q75("damage_max_q75", ENSEMBLE, exact(""), in(JSON), "The upper quartile of their worst damage."),
    CRACK_SHARE("crack_share", ENSEMBLE, number("", 3), in(STATE, JSON), measured("Share of walls that have cracked"),
        "The share of the ensemble's members that have any damage."),
    ENSEMBLE_MEMBERS("ensemble_members", ENSEMBLE, COUNT, in(JSON), "The number of members."),
    ENSEMBLE_SINCE("ensemble_since", ENSEMBLE, INSTANT, in(JSON), "When the members parted from the site file's wall."),
    UTILISATION_MAX("utilisation_max", RECORD, exact(""), in(JSON), "The highest ice load of the record."),
    UTILISATION_MAX_TIME("utilisation_max_time", RECORD, INSTANT, in(JSON), "When that was, or null with no ice."),
    UTILISATION_MAX_LOW("utilisation_max_low", ENSEMBLE, exact(""), in(JSON),
            "The lowest peak ice load among the ensemble's walls."),
    UTILISATION_MAX_Q25("utilisation_max_q25", ENSEMBLE, exact(""), in(JSON), "The lower quartile of their peaks."),
    UTILISATION_MAX_MEDIAN("utilisation_max_median", ENSEMBLE, exact(""), in(JSON), "The median of their peaks."),
    UTILISATION_MAX_Q75("utilisation_max_q75", ENSEMBLE, exact(""), in(JSON), "The upper quartile of their peaks."),
    UTILISATION_MAX_HIGH("utilisation_max_high", ENSEMBLE, exact(""), in(JSON), "The highest of their peaks."),
    STRENGTH_NEEDED_PA("strength_needed_pa", RECORD, exact("Pa"), in(JSON),
            "The tensile strength that would have come through uncracked, in the layer with the highest ice load."),
    UTILISATION("utilisation", NOW, number("", 3, 6), in(STATE, JSON, OUT, ALERT), measured("Utilisation"),
        "The ice load, as a share of the tensile strength; in an alert, its peak since the last reading."),
    UTILISATION_LOW("utilisation_low", ENSEMBLE_NOW, number("", 3), in(STATE),
        "The lowest ice load among the ensemble's walls."),
    UTILISATION_HIGH("utilisation_high", ENSEMBLE_NOW, number("", 3), in(STATE),
        "The highest ice load among the ensemble's walls."),
    ICE_PRESSURE_MAX_PA("ice_pressure_max_pa", NOW, number("Pa", 0), in(OUT),
        "The highest pressure of ice in the pores."),
    WATER_KG_M2("water_kg_m2", NOW, number("kg/m²", 2, 6), in(STATE, OUT), measured("Water in the wall"),
        "All water and ice in the wall."),
    SOAKED_UTILISATION("soaked_utilisation", NOW, number("", 3, 6), in(STATE, JSON, OUT, ALERT),
        measured("Utilisation if soaked"), "The ice load that the wall would have if it were soaked."),
    SURFACE_TEMPERATURE_C("surface_temperature_c", NOW, number("°C", 2), in(STATE, ALERT),
        "The modelled temperature of the outer face. In the state, a measured one takes its place."),
    MODEL_SURFACE_TEMPERATURE_C("model_surface_temperature_c", NOW, number("°C", 2), in(STATE),
        measured("Modelled surface temperature"),
        "The modelled temperature of the outer face, even where one is measured."),
    ICE_DEPTH_MM("ice_depth_mm", NOW, number("mm", 1), in(STATE, JSON, OUT, ALERT), measured("Ice depth"),
        "How deep the ice reaches from the nearest outer face."),
    FREEZE_THAW_CYCLES("freeze_thaw_cycles", RECORD, COUNT, in(STATE, JSON), total("Freeze-thaw cycles"),
        "The freeze-thaw cycles of the record, at the depth that has had the most."),
    CRITICAL_CYCLES("critical_cycles", RECORD, COUNT, in(STATE, JSON), total("Critical cycles"),
        "The cycles in which ice stood in critically wet material."),
    ICE_DOSE("ice_dose", RECORD, number("", 3, 6), in(STATE, JSON, OUT), total("Ice dose"),
            "The share of the pores that ice filled, summed over all wet frosts at the worst depth. It ranks."),
    WET_FROSTS("wet_frosts", RECORD, COUNT, in(JSON), "How often the wall froze while wet."),
    RAIN_SOURCE("rain_source", ALWAYS, TEXT, in(STATE, JSON, ALERT), plain("Rain source"),
        "Where the rain comes from: gauge, facade, feed or none."),
    COVERED("covered", RECORD, FLAG, in(STATE, JSON), plain("Covered"), "Whether a cover is on."),
    SETTLING("settling", RECORD, FLAG, in(STATE, JSON), "Whether the guessed moisture still shapes the figures."),
    GENERATED("generated", RECORD, FLAG, in(STATE), plain("Generated weather").diagnostic(),
        "Whether the record holds generated weather."),

    // At a depth
    TEMPERATURE_AT("temperature_c_DEPTHmm", DEPTH, number("°C", 4), in(OUT), "The temperature."),
    HUMIDITY_AT("humidity_pct_DEPTHmm", DEPTH, number("%", 4), in(OUT), "The humidity in the pores."),
    WATER_AT("water_kg_m3_DEPTHmm", DEPTH, number("kg/m³", 4), in(OUT), "The water, with the ice."),
    ICE_AT("ice_kg_m3_DEPTHmm", DEPTH, number("kg/m³", 4), in(OUT), "The ice."),
    DAMAGE_AT("damage_DEPTHmm", DEPTH, number("", 8), in(OUT), "The damage."),

    // Measurements
    MEASURED("CHANNEL", SENSOR, number("", 4), in(STATE, STATUS),
        "The latest usable value of each channel and probe, until it is six hours old. Rain is that of this sample."),
    PROBE_TEMPERATURE_DIFFERENCE("probe_temperature_difference_k_DEPTHmm", PROBE, number("K", 2), in(STATE),
        measured("Temperature at DEPTH mm less the model's"), "A probe's temperature less the model's."),
    PROBE_HUMIDITY_DIFFERENCE("probe_humidity_difference_pct_DEPTHmm", PROBE, number("%", 2), in(STATE),
        measured("Humidity at DEPTH mm less the model's"), "A probe's humidity less the model's."),
    PROBE_WATER_DIFFERENCE("probe_water_difference_kg_m3_DEPTHmm", PROBE, number("kg/m³", 1), in(STATE),
            measured("Water at DEPTH mm less the model's"), "A probe's water less the model's."),
    PROBE_MOISTURE_DIFFERENCE("probe_moisture_difference_pct_DEPTHmm", PROBE, number("%", 2), in(STATE),
            measured("Moisture at DEPTH mm less the model's"), "A probe's water by dry mass less the model's."),

    // The forecast
    FORECAST_UTILISATION("forecast_utilisation", FORECAST, number("", 3), in(STATE, JSON, ALERT),
        plain("Forecast peak utilisation"), "The highest ice load that is expected."),
    FORECAST_TIME("forecast_time", FORECAST, INSTANT, in(STATE, JSON, ALERT), plain("Forecast peak"),
        "When that is, or null with no ice."),
    FORECAST_DAMAGE_ADDED("forecast_damage_added", FORECAST, number("", 4), in(STATE, JSON, ALERT),
        plain("Forecast added damage"), "The damage that would be added, at the depth that gains most."),
    FORECAST_CRACK_SHARE("forecast_crack_share", FORECAST_ENSEMBLE, number("", 3), in(STATE, JSON, ALERT),
        plain("Forecast share of walls that crack"), "The share of members that would gain damage_step."),
    FORECAST_COVERED_DAMAGE_ADDED("forecast_covered_damage_added", FORECAST, number("", 4), in(STATE, JSON, ALERT),
        plain("Forecast added damage if covered"), "The damage that would be added with a cover from now on."),
    FORECAST_AGE_S("forecast_age_s", FORECAST, exact("s"), in(STATE, JSON), plain("Forecast age").diagnostic(),
        "The time since the forecast was asked for."),
    FORECAST_ONSET("forecast_onset", FORECAST, INSTANT, in(STATE, JSON, ALERT),
        "When the threat begins, or null with none."),
    FORECAST_LOWEST_AIR_C("forecast_lowest_air_c", FORECAST, number("°C", 1), in(STATE, JSON, ALERT),
        plain("Forecast lowest air temperature"), "The lowest air temperature, after the correction."),
    FORECAST_COVERED_UTILISATION("forecast_covered_utilisation", FORECAST, number("", 3), in(STATE, JSON, ALERT),
        "The highest ice load with a cover from now on."),
    FORECAST_UTILISATION_LOW("forecast_utilisation_low", FORECAST_ENSEMBLE, number("", 3), in(STATE, JSON, ALERT),
        plain("Forecast peak utilisation, low end"), "The lowest peak among the ensemble's walls."),
    FORECAST_UTILISATION_HIGH("forecast_utilisation_high", FORECAST_ENSEMBLE, number("", 3), in(STATE, JSON, ALERT),
        plain("Forecast peak utilisation, high end"), "The highest peak among the ensemble's walls."),
    FORECAST_DAMAGE_ADDED_LOW("forecast_damage_added_low", FORECAST_ENSEMBLE, number("", 4), in(STATE, JSON, ALERT),
        "The least damage that any of the ensemble's walls would gain."),
    FORECAST_DAMAGE_ADDED_HIGH("forecast_damage_added_high", FORECAST_ENSEMBLE, number("", 4), in(STATE, JSON, ALERT),
        "The most damage that any of the ensemble's walls would gain."),
    FORECAST_COVERED_CRACK_SHARE("forecast_covered_crack_share", FORECAST_ENSEMBLE, number("", 3),
        in(STATE, JSON, ALERT), "The share of members that would gain damage_step with a cover from now on."),
    FORECAST_FETCHED("forecast_fetched", FORECAST, INSTANT, in(STATE, JSON), "When the forecast was asked for."),
    FORECAST_UNTIL("forecast_until", FORECAST, INSTANT, in(STATE, JSON), "Where the look-ahead ends."),
    FORECAST_TEMPERATURE_BIAS_K("forecast_temperature_bias_k", FORECAST, number("K", 1), in(STATE, JSON),
        "The correction that was added to the forecast's temperature."),
    FORECAST_SUMMARY("forecast_summary", FORECAST, TEXT, in(STATE, JSON), "The look-ahead in sentences."),
    WEATHER_CREDIT("weather_credit", FORECAST, TEXT, in(STATE, JSON), plain("Forecast source").diagnostic(),
        "The credit that the weather data's licence asks for wherever they are shown."),

    // Lists
    ALERTS("alerts", RECORD, COUNT, in(JSON), "The number of alerts in the record, with the superseded ones."),
    DAMAGE_BY_DEPTH("damage_by_depth", RECORD, LIST, in(JSON),
        "The depth_mm and damage of each node, down to the deepest damaged one."),
    LAYERS("layers", RECORD, LIST, in(JSON), "The figures of each layer, and of each face of a free-standing wall."),
    SUPERSEDED_ALERTS("superseded_alerts", RECORD, LIST, in(JSON),
            "The alerts that people were told, and that solving the record again no longer finds."),
    DEFAULTS("defaults", ALWAYS, LIST, in(JSON), "Each default of the site file that shaped the result."),
    GAPS("gaps", RECORD, LIST, in(JSON), "The long gaps, each with from and to."),
    WARNINGS("warnings", ALWAYS, LIST, in(JSON), "What the result rests on that was not measured, in sentences."),

    // The agent's health
    CLOCK("clock", ALWAYS, TEXT, in(STATE), plain("Clock").diagnostic(),
        "How far the time can be trusted: synchronised, unverified or own."),
    CLOCK_ERROR_S("clock_error_s", ALWAYS, exact("s"), in(STATE), "The computer's time less the agent's."),
    FAULTS("faults", ALWAYS, TEXT, in(STATE), "The causes of the agent's faults that stand, with spaces between."),
    FAULT_COUNT("fault_count", ALWAYS, COUNT, in(STATE), "The number of those faults."),
    OUTBOX_DEPTH("outbox_depth", ALWAYS, COUNT, in(STATE), measured("Alerts waiting").diagnostic(),
        "The alerts that wait for the broker."),
    ALERTS_DROPPED("alerts_dropped", ALWAYS, COUNT, in(STATE),
        "The alerts dropped since the start for want of a disk."),
    READINGS_WAITING("readings_waiting", ALWAYS, COUNT, in(STATE),
        "The readings that wait in memory for the disk."),
    READINGS_MERGED("readings_merged", ALWAYS, COUNT, in(STATE),
        "The waiting readings merged into later ones since the start."),
    BACKUP_AGE_S("backup_age_s", ALWAYS, exact("s"), in(STATE), plain("Backup age").diagnostic(),
        "The age of the newest backup."),
    STEP_MS("step_ms", ALWAYS, number("ms", 1), in(STATE), measured("Step time").diagnostic(),
        "The time taken to store and solve this sample."),
    UPTIME_S("uptime_s", ALWAYS, exact("s"), in(STATE), "The time since the agent started."),
    DISK_FREE_MB("disk_free_mb", ALWAYS, exact("MB"), in(STATE), measured("Free disk space").diagnostic(),
        "The room on the database's disk."),
    UNDERVOLTAGE("undervoltage", ALWAYS, FLAG, in(STATE), plain("Undervoltage").diagnostic("problem"),
        "Whether a Pi's supply has dipped too low since the last sample; null on a Zero and on other computers."),
    SENSORS_FAULTY("sensors_faulty", ALWAYS, COUNT, in(STATE, STATUS), "The number of sensors that have failed."),
    SENSOR_OK("sensor_NAME_ok", SENSOR, FLAG, in(STATE, STATUS), plain("Sensor NAME").diagnostic("problem"),
        "Whether the sensor works."),
    SENSOR_AGE_S("sensor_NAME_age_s", SENSOR, exact("s"), in(STATE, STATUS), plain("Sensor NAME age").diagnostic(),
        "The age of its last usable value."),
    SENSOR_BATTERY_PCT("sensor_NAME_battery_pct", WIRELESS, exact("%"), in(STATE),
        measured("Sensor NAME battery level").diagnostic("battery"), "Its battery's charge, if it sends one."),
    SENSOR_BATTERY_LOW("sensor_NAME_battery_low", WIRELESS, FLAG, in(STATE, STATUS),
        plain("Sensor NAME battery").diagnostic("battery"),
        "Whether it says that its battery is low, or reports 10 % or less."),
    SENSOR_DROPPED("sensor_NAME_dropped", WIRELESS, COUNT, in(STATE),
        "Its messages since the start that were broken or over a limit."),

    // Seen from outside the agent
    AGENT_RUNNING("agent_running", ALWAYS, FLAG, in(STATUS), "Whether run is at work on this database."),
    LATEST_READINGS("readings", ALWAYS, LIST, in(STATUS),
        "The channel, value, time and origin of the last usable value of each channel and probe, however old."),
    ONLINE("online", ALWAYS, FLAG, in(FLEET), "Whether the broker is in reach, and says that the agent is too."),
    STALE("stale", ALWAYS, FLAG, in(FLEET), "Whether the state is missing, too old or dated in the future."),
    URGENCY("urgency", ALWAYS, TEXT, in(FLEET), "What the page makes of the site. Only ok is green."),

    // Alerts and comparisons
    LABEL("label", ALWAYS, TEXT, in(COMPARE), "What sets this wall apart from the others."),
    MATERIALS("materials", ALWAYS, LIST, in(COMPARE), "The names of its materials."),
    AZIMUTH_DEG("azimuth_deg", ALWAYS, exact("°"), in(COMPARE), "Where its face looks, or null if that is not set."),
    DAMAGE_PEAK("damage_peak", RECORD, exact(""), in(COMPARE),
        "The highest damage of the record, which a repair does not reset."),
    DAMAGE_BEFORE("damage_before", RECORD, number("", 4), in(ALERT),
            "The worst damage at the last frost-damage alert; 0 after a repair."),
    DAMAGE_ADDED("damage_added", RECORD, number("", 4), in(ALERT),
        "The damage added since that alert, at the depth that gained most."),
    DAMAGE_ADDED_DEPTH_MM("damage_added_depth_mm", RECORD, number("mm", 1), in(ALERT), "That depth."),
    DAMAGE_REACH_MM("damage_reach_mm", RECORD, number("mm", 1), in(ALERT, COMPARE),
        "How deep the damage reaches; in a comparison, the deepest of the record."),
    DAMAGE_FACE("damage_face", RECORD, TEXT, in(ALERT),
            "In a free-standing wall, where the damage has grown most: front or back."),
    FIRST_DAMAGE_TIME("first_damage_time", RECORD, INSTANT, in(COMPARE), "When damage began, or null with none."),
    SOAKED_UTILISATION_MAX("soaked_utilisation_max", RECORD, exact(""), in(JSON),
        "The highest ice load if soaked."),
    DRIVING_RAIN_MM("driving_rain_mm", RECORD, exact("mm"), in(COMPARE),
        "All rain that reached the face, or null with no rain input."),
    LEAD_TIME_H("lead_time_h", FORECAST, number("h", 0), in(ALERT), "The time until the threat begins."),
    WITHDRAWS("withdraws", FORECAST, TEXT, in(ALERT), "The id of the warning that is withdrawn."),
    OUTCOME("outcome", FORECAST, TEXT, in(ALERT),
            "Why it is withdrawn: passed if the frost came, cancelled if it did not, or unknown."),
    INPUT("input", ALWAYS, TEXT, in(ALERT), "The channel that is doubted or trusted again, or a probe that disagrees."),
    FAULTY_SENSOR("sensor", ALWAYS, TEXT, in(ALERT), "The name of the sensor that failed or recovered."),
    CAUSE("cause", ALWAYS, TEXT, in(ALERT), "The cause of the agent's fault.");
    // spotless:on

    private static final Pattern SUBJECT = Pattern.compile("[A-Z]+");

    private final String key;
    private final Scope scope;
    private final Format format;
    private final Set<Output> outputs;
    private final @Nullable Entity entity;
    private final String meaning;

    Figure(String key, Scope scope, Format format, Set<Output> outputs, String meaning) {
        this(key, scope, format, outputs, null, meaning);
    }

    Figure(String key, Scope scope, Format format, Set<Output> outputs, @Nullable Entity entity, String meaning) {
        this.key = key;
        this.scope = scope;
        this.format = format;
        this.outputs = outputs;
        this.entity = entity;
        this.meaning = meaning;
    }

    private static Set<Output> in(Output... outputs) {
        return Set.of(outputs);
    }

    /** The figures of an output, in their order. */
    public static Stream<Figure> of(Output output) {
        return Stream.of(values()).filter(figure -> figure.outputs.contains(output));
    }

    /** The key for a subject, which is empty for a figure that has none. */
    public String key(String subject) {
        return subject.isEmpty()
                ? key
                : SUBJECT.matcher(key)
                        .replaceFirst(subject.toLowerCase(Locale.ROOT).replace('-', '_'));
    }

    /** The subject that a key names, if it is one of this figure's. */
    public Optional<String> subjectIn(String fullKey) {
        String[] around = SUBJECT.split(key, -1);
        if (around.length == 1) {
            return Optional.of("").filter(unused -> key.equals(fullKey));
        }
        int end = fullKey.length() - around[1].length();
        return fullKey.startsWith(around[0]) && fullKey.endsWith(around[1]) && end > around[0].length()
                ? Optional.of(fullKey.substring(around[0].length(), end))
                : Optional.empty();
    }

    public Scope scope() {
        return scope;
    }

    public Format format() {
        return format;
    }

    public Optional<Entity> entity() {
        return Optional.ofNullable(entity);
    }

    public String meaning() {
        return meaning;
    }
}
