package porekey.queue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.intake.Sha256;
import porekey.match.Edit;

/**
 * What the members of a group have in common.
 *
 * @param edit null unless the source was edited
 * @param fuzzy whether accepting would clear a translator's fuzzy flag in some output
 * @param patched whether each output has a whole patch that passes the checks
 */
record GroupKey(
        Reason reason,
        @Nullable Edit edit,
        @Nullable TermChange termChange,
        boolean contested,
        boolean againstTemplate,
        boolean fuzzy,
        boolean patched) {

    static GroupKey of(
            Reason reason,
            @Nullable CandidateSummary best,
            List<String> paths,
            boolean patched,
            Map<TermChange, TermChange> commonTermChanges) {
        boolean fuzzy = best != null && best.fuzzyPaths().stream().anyMatch(paths::contains);
        if (reason != Reason.EDITED || best == null) {
            return new GroupKey(
                    reason,
                    null,
                    null,
                    false,
                    reason == Reason.CONFLICT && best != null && best.againstTemplate(),
                    fuzzy,
                    false);
        }
        TermChange termChange = best.termChange();
        // A tool's guess is always flagged, and has a group of its own already.
        boolean guess = best.edit().kind() == Edit.Kind.NONE;
        return new GroupKey(
                reason,
                best.edit(),
                termChange == null ? null : commonTermChanges.get(termChange.inLowerCase()),
                best.contested(),
                false,
                fuzzy && !guess,
                patched);
    }

    /** The same in every run, and safe in an address. */
    String id() {
        return edit == null
                ? reason.label() + (againstTemplate ? "-template" : "") + (fuzzy ? "-fuzzy" : "")
                : edit.kind().label() + "-"
                        + new Sha256()
                                .add(summary().toLowerCase(Locale.ROOT))
                                .hex()
                                .substring(0, 10) + (patched ? "-patched" : "");
    }

    String summary() {
        return describeReason() + (fuzzy ? ", and a translation is flagged fuzzy" : "");
    }

    private String describeReason() {
        return switch (reason) {
            case AMBIGUOUS -> "the same source has different translations";
            case NEW_USE -> "a short source appears in a new place";
            case CONFLICT -> againstTemplate ? "the template has another translation" : "two drops disagree";
            case DAMAGED -> "the entry could not be read for sure";
            case EDITED -> describeEdit() + (contested ? ", and a rival scores almost as well" : "");
        };
    }

    private String describeEdit() {
        if (edit == null || edit.kind() == Edit.Kind.NONE) {
            return "the translation is a tool's earlier guess";
        }
        if (termChange != null) {
            return termChange.describe();
        }
        return patched && edit.kind() == Edit.Kind.WORDING
                ? "a sentence was removed, or a link or code changed"
                : edit.summary();
    }
}
