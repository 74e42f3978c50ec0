package porekey.rekey;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.po.Dialect;
import porekey.po.Header;
import porekey.po.Message;
import porekey.po.Warning;
import porekey.rekey.decision.Decision;
import porekey.rekey.decision.Ruling;
import porekey.rekey.input.Doubts;
import porekey.rekey.outcome.Cell;
import porekey.rekey.outcome.LinkedDrop;
import porekey.rekey.outcome.Offer;
import porekey.rekey.outcome.Target;
import porekey.rekey.output.Counts;
import porekey.rekey.output.Orphan;
import porekey.rekey.output.OutputFile;
import porekey.rekey.output.OutputOptions;
import porekey.rekey.output.Totals;

/** One output, under the decisions that were in force. Immutable. */
public final class FileResult {
    private final Target target;
    private final Cell[] cells;
    private final List<Warning> standingWarnings;
    private final BitSet decided;
    private final Totals totals;

    private FileResult(Target target, Cell[] cells, List<Warning> standingWarnings, BitSet decided, Totals totals) {
        this.decided = decided;
        this.totals = totals;
        this.target = target;
        this.cells = cells;
        this.standingWarnings = standingWarnings;
    }

    static FileResult undecided(Target target, List<Matching> matchings) {
        var cells = new Cell[target.plan().fresh().size()];
        Arrays.parallelSetAll(cells, target::baseline);
        var warnings = new ArrayList<>(target.plan().warnings());
        for (LinkedDrop each : target.drops()) {
            Matching matching = matchings.get(each.pairing());
            Doubts.aboutMatching(
                            each.drop(), matching, target.template().catalog().name())
                    .ifPresent(warnings::add);
            matching.limitsHit()
                    .forEach(limit ->
                            warnings.add(new Warning("work-limit", each.drop().name(), 0, limit)));
        }
        return new FileResult(target, cells, List.copyOf(warnings), new BitSet(), new Totals(target, cells));
    }

    /** This output with some cells ruled anew; itself, with all it has worked out, if none of them changes. */
    FileResult ruled(FileResult undecided, Map<Integer, List<Decision>> decisionsByItem) {
        Cell[] ruled = null;
        var nowDecided = (BitSet) decided.clone();
        for (Map.Entry<Integer, List<Decision>> each : decisionsByItem.entrySet()) {
            int item = each.getKey();
            Cell cell = Ruling.apply(target, item, undecided.cell(item), each.getValue());
            if (!cell.equals(cells[item])) {
                ruled = ruled == null ? cells.clone() : ruled;
                ruled[item] = cell;
                nowDecided.set(item, !cell.equals(undecided.cell(item)));
            }
        }
        if (ruled == null) {
            return this;
        }
        Totals corrected = undecided.totals.corrected(ruled, nowDecided.stream().toArray());
        return new FileResult(target, ruled, standingWarnings, nowDecided, corrected);
    }

    public Target target() {
        return target;
    }

    public String path() {
        return target.path();
    }

    /** A BCP 47 tag; null if neither header nor path tells. */
    public @Nullable String language() {
        return target.plan().language().tag();
    }

    public Dialect dialect() {
        return target.dialect();
    }

    /** The header that the output takes. */
    public Header header() {
        return target.header();
    }

    public Cell cell(int item) {
        return cells[item];
    }

    /** The entry as this output spells it. */
    public Message message(int item) {
        return target.plan().fresh().messages().get(item);
    }

    /** The link behind a cell: that of the drop which its origin is from, or else of the latest. */
    public Link link(int item) {
        Offer origin = cells[item].origin();
        return target.drops().stream()
                .filter(each -> origin != null && each.drop() == origin.drop())
                .findFirst()
                .orElse(target.drops().get(target.drops().size() - 1))
                .link(item);
    }

    /** The evidence for a cell's origin; none if the template or a person supplied it. */
    public List<Evidence> evidence(int item) {
        Offer origin = cells[item].origin();
        return link(item).candidates().stream()
                .filter(candidate -> origin != null && origin.drop() != null && candidate.old() == origin.index())
                .findFirst()
                .map(Candidate::evidence)
                .orElse(List.of());
    }

    /** How many texts a translation of this entry has in this language. */
    public int formCount(int item) {
        return target.formCount(item, cells[item].forms());
    }

    /** What the checks would say of a text that is being typed. */
    public List<Finding> check(int item, List<String> forms) {
        return target.check(item, forms);
    }

    public Counts counts() {
        return totals.counts();
    }

    /** Whether the written translation equals its source. */
    public boolean identical(int item) {
        return totals.identical(item);
    }

    public List<Orphan> orphans() {
        return totals.orphans();
    }

    /** For the default output. */
    public List<Warning> warnings() {
        return warnings(OutputOptions.DEFAULT);
    }

    /** Those about its drops, then notices about decisions, then translations that the output cannot hold. */
    public List<Warning> warnings(OutputOptions options) {
        var warnings = new ArrayList<>(standingWarnings);
        for (int item : decided.stream().toArray()) {
            if (cells[item].notice() != null) {
                String message = Quote.of(message(item).key()) + ": " + cells[item].notice() + ".";
                warnings.add(new Warning("decision-notice", path(), 0, message));
            }
        }
        if (options.obsolete()) {
            warnings.addAll(totals.homeless(options.pending()));
        }
        return warnings;
    }

    /** Leaves the stream open. */
    public void write(OutputOptions options, OutputStream out) throws IOException {
        OutputFile.write(
                target,
                cells,
                options.obsolete() ? () -> totals.obsoleteEntries(options.pending()) : null,
                options.pending(),
                out);
    }
}
