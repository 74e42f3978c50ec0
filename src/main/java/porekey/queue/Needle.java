package porekey.queue;

import java.util.List;
import porekey.match.Unit;
import porekey.rekey.Cell;
import porekey.rekey.Offer;

/** A text to find in any case. It allocates nothing, since a search reads every translation of a run. */
final class Needle {
    private static final char[] FOLDED = new char[Character.MAX_VALUE + 1];

    static {
        for (int c = 0; c < FOLDED.length; c++) {
            FOLDED[c] = Character.toLowerCase(Character.toUpperCase((char) c));
        }
    }

    private final char[] wanted;

    /** The text cannot be empty. */
    Needle(String text) {
        wanted = Unit.normalize(text).toCharArray();
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = FOLDED[wanted[i]];
        }
    }

    boolean in(Unit entry) {
        String plural = entry.plural();
        return in(entry.source()) || in(entry.key()) || (plural != null && in(plural)) || in(entry.locations());
    }

    /** While a cell is pending, its best candidate stands for its translation. */
    boolean in(Cell cell) {
        Offer origin = cell.origin();
        return (cell.pending() && origin != null) ? in(origin.translation().forms()) : in(cell.forms());
    }

    boolean in(List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            if (in(texts.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean in(String text) {
        char first = wanted[0];
        for (int start = 0, last = text.length() - wanted.length; start <= last; start++) {
            if (FOLDED[text.charAt(start)] == first && standsAt(text, start)) {
                return true;
            }
        }
        return false;
    }

    private boolean standsAt(String text, int start) {
        for (int i = 1; i < wanted.length; i++) {
            if (FOLDED[text.charAt(start + i)] != wanted[i]) {
                return false;
            }
        }
        return true;
    }
}
