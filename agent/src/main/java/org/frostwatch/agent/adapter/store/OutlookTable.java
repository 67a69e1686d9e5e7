package org.frostwatch.agent.adapter.store;

import java.util.Optional;

/** The latest look-ahead, kept so that {@code status} and a restarted agent can show it. */
public final class OutlookTable {
    private final Sql sql;

    OutlookTable(Sql sql) {
        this.sql = sql;
    }

    public Optional<String> get() {
        return sql.first("SELECT json FROM outlook", row -> row.getString(1));
    }

    public void put(String json) {
        sql.update("REPLACE INTO outlook (id, json) VALUES (1, ?)", json);
    }
}
