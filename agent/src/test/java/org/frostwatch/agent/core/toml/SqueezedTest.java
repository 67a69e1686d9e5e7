package org.frostwatch.agent.core.toml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.frostwatch.agent.core.error.BadInputException;
import org.junit.jupiter.api.Test;

class SqueezedTest {
    private static final String IDLE = "# [0.5, 12],\n\n".repeat(2000);

    @Test
    void cutsALongRunAndKeepsTheNumbersOfLines() {
        var squeezed = new Squeezed("[a]\n" + IDLE + "b = 1\n");

        assertEquals(12, squeezed.text().lines().count());
        assertEquals(4002, squeezed.originalLine(12));
    }

    @Test
    void leavesALongStringWhole() {
        String text = "name = '''\n" + IDLE + "'''\n";

        assertEquals(text, new Squeezed(text).text());
    }

    @Test
    void anErrorNamesItsLineInTheFile() {
        Document document = Document.of("site.toml", "[a]\n" + IDLE + "b = \n");

        String message = assertThrows(BadInputException.class, document::parse).getMessage();

        assertTrue(message.contains("line 4002,"), message);
    }
}
