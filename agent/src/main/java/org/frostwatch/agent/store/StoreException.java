package org.frostwatch.agent.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.frostwatch.agent.error.FailureException;
import org.sqlite.SQLiteErrorCode;

/** The database could not do what was asked. Nothing of the failed transaction is kept. */
public final class StoreException extends FailureException {
    private static final long serialVersionUID = 1;

    private final int code;

    StoreException(Path file, SQLException cause) {
        super("database " + file + ": " + cause.getMessage(), cause);
        code = cause.getErrorCode() & 0xff;
    }

    public boolean isNotADatabase() {
        return code == SQLiteErrorCode.SQLITE_NOTADB.code;
    }

    public boolean isDamage() {
        return code == SQLiteErrorCode.SQLITE_CORRUPT.code || code == SQLiteErrorCode.SQLITE_NOTADB.code;
    }
}
