package org.frostwatch.agent.input.logfile.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.frostwatch.agent.input.logfile.column.Column;
import org.jspecify.annotations.Nullable;

/**
 * What a kind of weather file leaves unsaid. Its codes are put into plain headings, which are then read like any
 * others.
 *
 * @param codes as {@code |code=heading|}. If there are any, a column without one has no meaning
 * @param zone null where the kind has none of its own
 * @param zoneIsFirm false if the kind is also written in other zones, so that the user's word counts for more
 * @param designYear whether the kind is made for typical years
 */
public record FileConvention(
        String name, String codes, @Nullable ZoneId zone, boolean zoneIsFirm, boolean designYear) {
    static final FileConvention NONE = new FileConvention("", "", null, false, false);

    /** The fields of an EPW row, as far as the last that is used. */
    static final String EPW_FIELDS = "Year,Month,Day,Hour,Minute,Source,Dry Bulb Temperature,Dew Point Temperature,"
            + "Relative Humidity,,,,Horizontal Infrared Radiation,Global Horizontal Radiation,,"
            + "Diffuse Horizontal Radiation,,,,,Wind Direction,"
            + "Wind Speed,Total Sky Cover,,,,,,,,,,,Liquid Precipitation Depth";

    /** Of the hourly bulk files that have no heading. */
    static final String METEOSTAT_FIELDS = "date,hour,temp,dwpt,rhum,prcp,snow,wdir,wspd,wpgt,pres,tsun,coco";

    private static final String AIR = "=air temperature °C|";
    private static final String HUMIDITY = "=humidity %|";
    private static final String DEW = "=dew point °C|";
    private static final String RAIN = "=precipitation mm|";
    private static final String WIND = "=wind m/s|";
    private static final String DIRECTION = "=wind direction|";
    private static final String CALENDAR =
            "|year=year|month=month|day=day|hour=hour|minute=minute|time=time|date=date|";

    static FileConvention epw(@Nullable ZoneId zone) {
        String codes = CALENDAR + "dry bulb temperature" + AIR + "dew point temperature" + DEW + "relative humidity"
                + HUMIDITY + "global horizontal radiation=global W/m2|diffuse horizontal radiation=diffuse W/m2|"
                + "wind direction" + DIRECTION + "wind speed" + WIND + "liquid precipitation depth" + RAIN
                + "horizontal infrared radiation=longwave down W/m2|total sky cover=cloud cover tenths|";
        return new FileConvention("EPW", codes, zone, true, true);
    }

    static FileConvention wac(@Nullable ZoneId zone) {
        String codes = CALENDAR + "ta" + AIR + "hrel=humidity|isgh=global W/m2|isd=diffuse W/m2|"
                + "isdh=direct horizontal solar W/m2|ism=solar facade W/m2|rn=rain mm/h|rm=driving rain mm/h|wd"
                + DIRECTION + "ws" + WIND;
        return new FileConvention("WUFI climate", codes, zone, true, true);
    }

    /** The kind that these headings are typical of. */
    static FileConvention of(List<Column> columns) {
        Set<String> names = new HashSet<>();
        for (Column column : columns) {
            names.add(column.name().toLowerCase(Locale.ROOT));
        }
        if (names.contains("yyyymmdd") && (names.contains("stn") || names.contains("station_code"))) {
            return knmi();
        }
        if (names.contains("mess_datum") && !names.contains("wert")) {
            return dwd();
        }
        if (names.containsAll(List.of("mm", "dd", "hh", "t", "wr", "wg", "rf"))) {
            String codes = "|mm=month|dd=day|hh=hour|t" + AIR + "rf" + HUMIDITY + "wr" + DIRECTION + "wg" + WIND
                    + "b=direct horizontal solar W/m2|d=diffuse W/m2|";
            return new FileConvention("DWD test reference year", codes, ZoneOffset.ofHours(1), true, true);
        }
        if (names.containsAll(List.of("temp", "rhum"))
                && (names.contains("coco") || names.contains("wspd") || names.contains("temp_source"))) {
            String codes = CALENDAR + "station=station|temp" + AIR + "dwpt" + DEW + "rhum" + HUMIDITY + "prcp" + RAIN
                    + "wdir" + DIRECTION + "wspd=wind km/h|";
            return new FileConvention("Meteostat", codes, ZoneOffset.UTC, names.contains("hour"), false);
        }
        if (names.contains("havaintoasema") || names.contains("observation station")) {
            return new FileConvention("FMI", "", ZoneId.of("Europe/Helsinki"), false, false);
        }
        return NONE;
    }

    List<Column> explained(List<Column> columns) {
        if (codes.isEmpty()) {
            return columns;
        }
        List<Column> explained = new ArrayList<>();
        for (Column column : columns) {
            String code = "|" + column.name().toLowerCase(Locale.ROOT) + "=";
            int at = codes.indexOf(code);
            String heading = at < 0 ? "" : codes.substring(at + code.length(), codes.indexOf('|', at + code.length()));
            explained.add(new Column(column.index(), column.name(), heading, column.cells()));
        }
        return explained;
    }

    /** RH is rain here, and U the humidity. */
    private static FileConvention knmi() {
        String codes = "|stn=station|station_code=station|yyyymmdd=date|hh=hour|h=hour|t=air temperature 0.1 °C|"
                + "tg=air temperature 0.1 °C|td=dew point 0.1 °C|u" + HUMIDITY + "ug" + HUMIDITY
                + "rh=precipitation 0.1 mm, -1 for a trace|rd=precipitation 0.1 mm|fh=mean wind 0.1 m/s|"
                + "ff=wind 0.1 m/s|fg=wind 0.1 m/s|dd" + DIRECTION + "ddvec" + DIRECTION
                + "q=global J/cm2|n=cloud cover oktas|ng=cloud cover oktas|";
        return new FileConvention("KNMI", codes, ZoneOffset.UTC, true, false);
    }

    private static FileConvention dwd() {
        var codes = new StringBuilder("|stations_id=station|mess_datum=date|");
        add(codes, "tt_tu tt_10 tt tt_std tt_ter tmk lufttemperatur", AIR);
        add(codes, "rf_tu rf_10 rf_std rf_ter upm rel_feuchte", HUMIDITY);
        add(codes, "td td_10 td_std", DEW);
        add(codes, "r1 rws_10 rs_01 rs_05 rsk rs niederschlagshoehe", RAIN);
        add(codes, "f ff ff_10 fm windgeschwindigkeit", WIND);
        add(codes, "d dd dd_10 windrichtung", DIRECTION);
        add(codes, "fg_lberg gs_10 fg_strahl global_kw_j", "=global J/cm2|");
        add(codes, "fd_lberg ds_10 fd_strahl diffus_himmel_kw_j", "=diffuse J/cm2|");
        return new FileConvention("DWD", codes.toString(), ZoneOffset.UTC, true, false);
    }

    private static void add(StringBuilder codes, String names, String heading) {
        for (String name : names.split(" ", -1)) {
            codes.append(name).append(heading);
        }
    }
}
