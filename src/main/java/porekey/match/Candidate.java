package porekey.match;

import java.util.ArrayList;
import java.util.List;

/**
 * An old entry that a new one may be.
 *
 * @param old its position in the old export
 */
public record Candidate(int old, List<Evidence> evidence) {

    /** The sum of the evidence, so that the explanation cannot drift from the decision. */
    public int score() {
        int score = 0;
        // Asked millions of times, so it makes no iterator.
        for (int i = 0, size = evidence.size(); i < size; i++) {
            score += evidence.get(i).points();
        }
        return score;
    }

    public int points(String signal) {
        for (Evidence each : evidence) {
            if (each.signal().equals(signal)) {
                return each.points();
            }
        }
        return 0;
    }

    public Candidate with(Evidence more) {
        var all = new ArrayList<>(evidence);
        all.add(more);
        return new Candidate(old, all);
    }

    public boolean has(String signal) {
        for (int i = 0; i < evidence.size(); i++) {
            if (evidence.get(i).signal().equals(signal)) {
                return true;
            }
        }
        return false;
    }
}
