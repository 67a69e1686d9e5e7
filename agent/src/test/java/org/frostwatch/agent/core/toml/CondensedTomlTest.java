package org.frostwatch.agent.core.toml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.frostwatch.agent.core.error.BadInputException;
import org.junit.jupiter.api.Test;

class CondensedTomlTest {
    private static final String IDLE = "# [0.5, 12],\n\n".repeat(2000);

    @Test
    void cutsALongRunAndKeepsTheNumbersOfLines() {
        var condensed = new CondensedToml("[a]\n" + IDLE + "b = 1\n");

        assertEquals(12, condensed.text().lines().count());
        assertEquals(4002, condensed.originalLine(12));
    }

    @Test
    void leavesALongStringWhole() {
        String text = "name = '''\n" + IDLE + "'''\n";

        assertEquals(text, new CondensedToml(text).text());
    }

    @Test
    void anErrorNamesItsLineInTheFile() {
        TomlDocument document = TomlDocument.of("site.toml", "[a]\n" + IDLE + "b = \n");

        String message = assertThrows(BadInputException.class, document::parse).getMessage();

        assertTrue(message.contains("line 4002,"), message);
    }
}
