package porekey.history;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a person decided about one version.
 *
 * @param batch what it was made in, and is undone with
 * @param seen the last upload that the person had seen. In the project's sequence the decision stands right after it.
 * @param firstRun runs before this upload go without it; 0, but for a decision that an upgrade carried over
 * @param candidate null for a rejection, and for a correction alone
 * @param lookalikes twins of the candidate that no language of the time told apart from it
 * @param overruledKeys the old keys whose link to this version the person called wrong
 * @param answers by the id of each output that it was made for
 */
public record Decision(
        long batch,
        int seen,
        int firstRun,
        String actor,
        Instant at,
        Action action,
        Reach reach,
        KnownEntry entry,
        @Nullable KnownEntry candidate,
        List<KnownEntry> lookalikes,
        List<String> overruledKeys,
        Map<Integer, Answer> answers) {

    /** The actor where a rule set accepted a patch. No account's name has a space. */
    public static final String RULE_SET = "rule set";

    public boolean byRule() {
        return actor.equals(RULE_SET);
    }

    /** The id that people know it by. */
    public long id() {
        return batch;
    }

    /** Whether the text came through a link that this decision overruled. */
    public boolean overrules(OfferedText offer) {
        return overruledKeys.contains(offer.entry().key());
    }
}
