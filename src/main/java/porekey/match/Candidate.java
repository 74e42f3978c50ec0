package porekey.match;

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
        for (Evidence each : evidence) {
            score += each.points();
        }
        return score;
    }
}
