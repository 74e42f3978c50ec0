package porekey.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.formats.po.Translation;
import porekey.history.Decision;
import porekey.history.OfferedText;
import porekey.match.Evidence;
import porekey.rekey.output.Cell;

/** What became of one entry in one output, in the JSON report. */
@JsonInclude(Include.NON_NULL)
record JsonEntry(
        int id,
        @JsonInclude(Include.NON_EMPTY) String catalog,
        String key,
        String source,
        @Nullable String plural,
        String outcome,
        @Nullable String reason,
        List<String> translation,
        @JsonInclude(Include.NON_DEFAULT) boolean fuzzy,
        @JsonInclude(Include.NON_DEFAULT) boolean retranslate,
        @JsonInclude(Include.NON_DEFAULT) boolean patchedByRule,
        @JsonInclude(Include.NON_DEFAULT) boolean identical,
        @Nullable Origin origin,
        @Nullable Decided decision,
        List<Finding> findings) {

    /** An old entry. An orphan has no score and no evidence. */
    @JsonInclude(Include.NON_NULL)
    record Origin(
            @JsonInclude(Include.NON_EMPTY) String catalog,
            String key,
            String source,
            @JsonInclude(Include.ALWAYS) @Nullable String file,
            int line,
            @Nullable List<String> translation,
            @Nullable String damage,
            @Nullable String rawLines,
            @Nullable Integer score,
            @Nullable List<Evidence> evidence) {

        static Origin of(OfferedText offer, boolean withText, @Nullable List<Evidence> evidence) {
            Translation.Damage damage = offer.translation().damage();
            return new Origin(
                    offer.entry().catalog(),
                    offer.entry().key(),
                    offer.entry().source(),
                    offer.file(),
                    offer.line(),
                    withText ? offer.translation().forms() : null,
                    damage == null ? null : damage.cause(),
                    damage == null ? null : damage.rawLines(),
                    evidence == null
                            ? null
                            : evidence.stream().mapToInt(Evidence::points).sum(),
                    evidence);
        }
    }

    record Decided(long id, String action, String actor, String at) {}

    static JsonEntry of(ReportRow row) {
        Cell cell = row.cell();
        OfferedText origin = cell.origin();
        Decision decision = cell.decision();
        return new JsonEntry(
                row.item(),
                row.entry().catalog(),
                row.entry().key(),
                row.source(),
                row.plural(),
                cell.outcome().label(),
                cell.pending() ? row.remark() : null,
                cell.forms(),
                cell.fuzzy(),
                cell.retranslate(),
                cell.patchedByRule(),
                row.file().identical(row.item()),
                origin == null ? null : Origin.of(origin, !cell.outcome().translated(), row.evidence()),
                decision == null
                        ? null
                        : new Decided(
                                decision.id(),
                                decision.action().label(),
                                decision.actor(),
                                decision.at().toString()),
                cell.findings());
    }
}
