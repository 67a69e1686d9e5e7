package org.frostwatch.agent.input.logfile.column;

/**
 * The {@link HeadingWords} of headings in English, German, French, Italian, Spanish, Dutch, Czech and, for FMI's files,
 * Finnish.
 */
final class Vocabulary {
    static final String TEMPERATURE = " temp |temperat| temp|tempf |tempc |airtemp|outtemp|intemp|lufttemp|teplot"
            + "|lampotila| dry bulb|drybulb| tmp | tmpf | tmpc | air t | air tc | air tf | airtc | airt | tair "
            + "| t air | t 2 m | tavg |celsius|fahrenheit";
    static final String TEMPERATURE_SIGNS = " t | te | ta | ti | tt | tout | tin | text | tint | tl | tamb ";
    static final String NOT_TEMPERATURE = " tempo | temps | templ| tempor| tempest ";
    static final String HUMIDITY = "humid| hum | rh | rhe | rhi | rhum | relh | relhum| hrel | r h |feucht| rf "
            + "| r f |umidit|humedad|vochtig| rv |vlhk|kosteus|hygro| airrh | rhair | rhout | rhin ";

    /** These are also hours, or a wind component, so they need a per cent sign. */
    static final String HUMIDITY_SIGNS = " hr | ur | u | h | f | phi ";

    static final String DEW_POINT =
            " dew|dewp| dwpt | dwpf | dwpc | td | dp | tdew | taup| tau pkt|rosee|rugiada| rocio"
                    + "|taupunkt|dauwpunt| rosn|kastepiste";
    static final String RAIN = " rain|rainin |dailyrain|regen|pluie|pluvio|pioggia|lluvia| dest | deste ";
    static final String PRECIPITATION = "precip| prcp |niederschl|neerslag|srazk|srazek| sade|sademaara";
    static final String DRIVING = " driving | driven |schlagregen|slagregen| battante ";
    static final String WIND =
            " wind |windsp|windge|windsnel|windstark| ws | wspd | vent | vento | viento " + "| vetru | vitr |tuulen";
    static final String DIRECTION = " dir |direction|winddir| wd | wdir | drct |richtung|richting|direzione"
            + "|direccion| smer |suunta|bearing";
    static final String SUN = "solar|solaire|radiat|irradi|strahlung|straling|rayonnement|radiaz|radiac|zareni"
            + "|sateily| ghi | rglob | slr|shortwave| sw in | global |pyrano";
    static final String DIFFUSE = "diffus|difus|difuz|diffuu| dhi | rdif |hajasateily";
    static final String FACADE = "facade|fassade|facciata|fachada| gevel| fasad";

    /** Whole headings, less their unit: the layers of cloud, and long-wave that goes up, have names of their own. */
    static final String CLOUD = "cloud cover|cloudcover|total cloud cover|total sky cover|cloud amount|cloudiness";

    static final String LONGWAVE = "longwave down|long wave down|downward longwave|downward longwave radiation"
            + "|incoming longwave|incoming longwave radiation|lw down|lw in";
    static final String SKY_UNITS = "pct|percent|okta|oktas|octas|tenths|fraction|0 1|w m 2|wm 2|avg";

    static final String OUTSIDE = "outdoor|outside| out |outtemp|aussen|exterieur|exterior|extern| ext |estern"
            + "|buiten|venkov| venku |vnejs| ulko| te | rhe | tout | rhout | text ";
    static final String AIR = " air| luft| aria | aire |lucht|vzduch| ilman |dry bulb|drybulb|ambient| 2 m | tair ";
    static final String INSIDE = "indoor|inside| in | intemp|tempinf |humidityin |innen|interieur|interior"
            + "| interna | interno |binnen|vnitr|uvnitr| sisa| room temp| room hum|raumtemp|raumfeucht|raumluft| ti "
            + "| rhi | tin | rhin | tint ";
    static final String SURFACE = "surface| surf |oberflach|oberflaech|superfic|oppervlak|povrch";

    static final String EXTREME = " max| min | minim| mintemp| tmax | tmin | hi | high| lo | low| peak |gust"
            + "| wpgt | boe |boen |rafale|raffic|racha|stoot|naraz|puuska| ylin | alin |hochst|tiefst|massim| std"
            + "| sd |deviation| range | delta | diff |differen| trend | change ";
    static final String NO_READING = "alarm| set |setpoint| soll|target|threshold| limit|grenz|offset|calib"
            + "| source | flag|quality| qc | qn | qual |uncert| status| code | count | samp | tx |duration|dauer"
            + "| duur |probab|indicator|detect| type | form | previous day |yesterday| raw | error | valid "
            + "| accuracy | quantity ";
    static final String OTHER_THING = "batt | batte| panel | ptemp | cpu | board | chip | case t |enclosure"
            + "| device temp| logger temp| soil|boden| sol | suelo | suolo |bodem| pudy | ground | grass | water "
            + "|wasser| eau | sea | leaf | road | snow|schnee| lumen| chill|windchill| feel|apparent|gefuhlt|ressenti"
            + "|percepit|sensacion|gevoels|pocitov| heat | index |humidex| thw | thsw | wet bulb|wetbulb|feuchtkugel"
            + "|feuchttemp| bulbe | wbgt | globe | sky |virtual|potential| sonic| frost point| absolut| abs "
            + "| specific | mixing | g m 3 | g kg | vpd |deficit|pressure| hpa | kpa | volt| mv | ohm| lux | lx "
            + "| klux |density| emc |component| color | colour ";

    /** Of sunlight, that which is neither global nor diffuse on a horizontal plane. */
    static final String OTHER_SUN = " direct|direkt|dirett| suora | dni | normal | net | uv|longwave| long wave "
            + "| lw |reflect|heijast|terrestr|tilted| par |infrared|outgoing| out | up |zenith|azimuth|elevation"
            + "| angle |illum|sunshine|thermal| clear | theor| power | 24 ";

    /** Phrases that hold one of the words above without its meaning. */
    static final String HARMLESS = "above ground|high res|hi res|type k|k type|pluie battante|stand alone";

    static final String ANONYMOUS = "no|ch|channel|kanal|value|wert|pct|mean|avg";
    static final String AVERAGE = "avg|average|mean|smp|mittel|mittelwert|instant";
    static final String SCALES = "deg|c|f|k|celsius|fahrenheit|kelvin|degc|degf|pct";

    private Vocabulary() {}
}
