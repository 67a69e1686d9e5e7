package org.frostwatch.agent.input.sensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.frostwatch.agent.core.reading.Channel;
import org.frostwatch.agent.core.reading.Probe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensorSetupTest {
    /** Tables are parted by "+" and keys by ";". */
    private static String toml(String brief) {
        return ("+" + brief).replace("+", "\n[[sensor]]\n").replace(';', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type='sht31'                                              | sht3x
            type='sht4x';adress=0x44                                  | address
            type='sht4x';address=44                                   | 0x44 to 0x46
            type='sht85';address='0x44'                               | without quotes
            type='sht3x';heater=true                                  | unknown key
            type='sht3x';mux_address=0x71                             | mux_channel is missing
            type='sht3x';mux_channel=8                                | 0 to 7
            type='sht3x'+type='sht4x'                                 | second sensor at address 0x44
            type='sht3x'+type='sht4x';mux_channel=1                   | put both behind a multiplexer
            type='sht3x';mux_channel=1+type='sht4x';mux_channel=1     | second sensor
            type='ds18b20'+type='ds18b20';id='28-000000000001'        | its own id
            type='ds18b20';id='../x'                                  | twelve hexadecimal
            type='ds18b20';channels.relative_humidity_pct='humidity'  | does not measure
            type='bme280';channels.air_temperature='temperature'      | air_temperature_c
            type='bme280';offsets.air_temperature_c=50                | -10 to 10
            type='bme280';offsets.inside_temperature_c=1              | unknown key
            type='hwmon'                                              | driver is missing
            type='rain-gauge';gpio=17                                 | mm_per_tip is missing
            type='mqtt';topic='t'                                     | channels
            type='mqtt';topic='a/#/b';channels.rain_mm='r'            | only as the last level
            type='mqtt';topic='t';channels.rain_mm='r';units.rain_mm='F' | mm
            type='simulated';name='a b'                               | letters, digits
            type='simulated';name='a-b'+type='simulated';name='A_b'   | taken
            """)
    void mistakesAreNamed(String brief, String words) {
        Rig.assertRefused(toml(brief), "site.toml, line", words);
    }

    @Test
    void tellsWhatTheSensorsFeed() {
        SensorSetup setup =
                Rig.setup(toml("type='sht3x'+type='sht3x';address=0x45;channels.probe_humidity_pct_30mm='humidity'"));
        assertEquals(List.of("sht3x", "sht3x-2"), setup.names());
        assertEquals(Set.of(Channel.AIR_TEMPERATURE, Channel.RELATIVE_HUMIDITY), setup.channels());
        assertEquals(List.of(new Probe(Probe.Kind.HUMIDITY, 30)), setup.probes());
        assertFalse(setup.needsBroker());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sensors.md", "field-guide.md"})
    void everyExampleInTheDocsIsValid(String page) throws IOException {
        List<String> examples = Pattern.compile("```toml\n(\\[\\[sensor.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(examples.isEmpty());
        examples.forEach(example -> assertFalse(Rig.setup(example).isEmpty()));
    }
}
