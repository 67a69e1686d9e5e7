package org.frostwatch.agent.adapter.store;

import com.google.gson.JsonParser;
import java.util.Optional;
import org.frostwatch.agent.core.figure.FigureValues;
import org.frostwatch.agent.core.figure.Output;

/** The latest look-ahead, kept so that {@code status} and a restarted agent can show it. */
public final class OutlookTable {
    private final Sql sql;

    OutlookTable(Sql sql) {
        this.sql = sql;
    }

    public Optional<FigureValues> get() {
        return sql.first(
                        "SELECT json FROM outlook",
                        row -> JsonParser.parseString(row.getString(1)).getAsJsonObject())
                .map(json -> FigureValues.read(json, Output.STATE));
    }

    public void put(FigureValues outlook) {
        sql.update(
                "REPLACE INTO outlook (id, json) VALUES (1, ?)",
                outlook.json(Output.STATE).toString());
    }
}
