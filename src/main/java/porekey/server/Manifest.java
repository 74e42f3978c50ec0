package porekey.server;

import java.util.Map;

/**
 * The first entry of a backup. One entry for each table follows, in PostgreSQL's COPY text format.
 *
 * @param format of the backup itself
 * @param porekey the version that made it
 * @param schema the last migration that its tables have had
 * @param tables each table's columns
 */
record Manifest(int format, String porekey, int schema, Map<String, String> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "porekey-backup.json";

    static String entryOf(String table) {
        return "tables/" + table;
    }
}
