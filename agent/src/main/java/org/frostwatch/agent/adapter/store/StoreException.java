package org.frostwatch.agent.adapter.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.frostwatch.agent.core.error.Causes;
import org.frostwatch.agent.core.error.FailureException;
import org.sqlite.SQLiteErrorCode;

/** The database could not do what was asked. Nothing of the failed transaction is kept. */
public final class StoreException extends FailureException {
    private static final long serialVersionUID = 1;

    private final int code;
    private final String reason;

    StoreException(Path file, SQLException cause) {
        super("database " + file + ": " + reason(cause) + advice(cause), cause);
        code = code(cause);
        reason = reason(cause);
    }

    /** For damage that SQLite itself would not notice. */
    public static StoreException damaged(Path file, String reason) {
        return new StoreException(file, new SQLException(reason, null, SQLiteErrorCode.SQLITE_CORRUPT.code));
    }

    /** What went wrong, without the file's name or advice. */
    public String reason() {
        return reason;
    }

    public boolean isNotADatabase() {
        return code == SQLiteErrorCode.SQLITE_NOTADB.code;
    }

    public boolean isDamage() {
        return code == SQLiteErrorCode.SQLITE_CORRUPT.code || isNotADatabase();
    }

    boolean isRefusedValue() {
        return code == SQLiteErrorCode.SQLITE_CONSTRAINT.code || code == SQLiteErrorCode.SQLITE_MISMATCH.code;
    }

    private static int code(SQLException cause) {
        return cause.getErrorCode() & 0xff;
    }

    /** The driver writes "[CODE] its words (SQLite's words)". */
    private static String reason(SQLException cause) {
        String text = cause.getErrorCode() == 0 ? Causes.describe(cause) : String.valueOf(cause.getMessage());
        return text.replaceFirst("(?s)^\\[SQLITE_\\w+] [^(]*\\((.*)\\)$", "$1");
    }

    private static String advice(SQLException cause) {
        return switch (SQLiteErrorCode.getErrorCode(code(cause))) {
            case SQLITE_CORRUPT -> ". `frostwatch restore` brings back a backup, and `run` does so by itself.";
            case SQLITE_NOTADB -> ". Check the path. If it is right, `frostwatch restore` brings back a backup.";
            case SQLITE_FULL, SQLITE_IOERR -> ". Check that the disk has room and is sound.";
            case SQLITE_READONLY, SQLITE_CANTOPEN -> ". Run this as the user that owns the file and its folder.";
            default -> "";
        };
    }
}
