package porekey.repair;

import java.util.BitSet;

/** Finds the quoted cells of a CSV or TSV. A line break in one is part of its text, and ends no row. */
final class QuotedCells {
    private static final String BEFORE_CELL = ",;\t\r\n";

    private QuotedCells() {}

    /** The places of their bytes. A cell that is never closed runs to the end. */
    static BitSet in(byte[] text, int start) {
        var quoted = new BitSet();
        for (int at = start; at < text.length; at++) {
            // Anywhere else it is text, as in 12".
            if (text[at] == '"' && (at == start || BEFORE_CELL.indexOf(text[at - 1]) >= 0)) {
                int closing = closingQuote(text, at + 1);
                quoted.set(at, closing);
                at = closing;
            }
        }
        return quoted;
    }

    private static int closingQuote(byte[] text, int from) {
        int at = from;
        while (at < text.length && (text[at] != '"' || (at + 1 < text.length && text[at + 1] == '"'))) {
            at += text[at] == '"' ? 2 : 1;
        }
        return at;
    }
}
