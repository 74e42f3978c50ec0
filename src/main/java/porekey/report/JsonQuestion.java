package porekey.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.ItemCandidate;

/**
 * A pending item in the JSON report.
 *
 * @param files why it is pending, by path
 */
record JsonQuestion(int id, Map<String, String> files, Source entry, List<Candidate> candidates) {

    record Source(
            @JsonInclude(Include.NON_EMPTY) String catalog,
            String key,
            String source,
            @JsonInclude(Include.NON_NULL) @Nullable String plural,
            List<String> locations) {
        static Source of(Unit entry) {
            return new Source(entry.catalog(), entry.key(), entry.source(), entry.plural(), entry.locations());
        }
    }

    record Candidate(
            String id,
            @JsonUnwrapped Source entry,
            int score,
            List<Evidence> evidence,
            Map<String, List<String>> translations) {
        static Candidate of(ItemCandidate candidate) {
            var translations = new LinkedHashMap<String, List<String>>();
            candidate.translations().forEach((path, translation) -> translations.put(path, translation.forms()));
            return new Candidate(
                    candidate.id(),
                    Source.of(candidate.entry()),
                    candidate.score(),
                    candidate.evidence(),
                    translations);
        }
    }

    static JsonQuestion of(Item item) {
        var reasons = new LinkedHashMap<String, String>();
        item.pending().forEach((path, reason) -> reasons.put(path, reason.label()));
        return new JsonQuestion(
                item.id(),
                reasons,
                Source.of(item.entry()),
                item.candidates().stream().map(Candidate::of).toList());
    }
}
