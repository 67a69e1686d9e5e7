package org.frostwatch.agent.model.wall;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frostwatch.agent.core.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapNeedTest {
    private static final long MB = 1 << 20;

    @ParameterizedTest
    @CsvSource({"20000, false, 1, 1", "20000, false, 1, 5", "5000, false, 8, 2", "5000, true, 65, 5"})
    void aMeshThatWillNotFitIsRefusedWithAHeapThatServesEveryCommand(int nodes, boolean flat, int walls, int copies) {
        var need = new HeapNeed(nodes, flat);

        String message = assertThrows(BadInputException.class, () -> need.requireWithin(64 * MB, walls, copies))
                .getMessage();

        Matcher advice = Pattern.compile("FROSTWATCH_JAVA_OPTS=-Xmx(\\d+)m").matcher(message);
        assertTrue(advice.find() && message.contains(nodes + " nodes") && message.contains("64 MB"), message);
        // Java offers less than the option says.
        long offered = Long.parseLong(advice.group(1)) * MB * 9 / 10;
        assertDoesNotThrow(() -> need.requireWithin(offered, walls, HeapNeed.MOST_COPIES));
    }

    @Test
    void aUsualMeshIsNeverRefused() {
        assertDoesNotThrow(() -> new HeapNeed(741, false).requireWithin(16 * MB, 1, 2));
        assertDoesNotThrow(() -> new HeapNeed(5000, false).requireWithin(250 * MB, 1, HeapNeed.MOST_COPIES));
    }
}
