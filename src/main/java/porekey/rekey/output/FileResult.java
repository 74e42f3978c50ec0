package porekey.rekey.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.Quote;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.DecisionLog;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.StringLink;
import porekey.history.state.States;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.signal.SourceSignal;

/** One output, which is one language in all catalogs, under the decisions that were in force. Immutable. */
public final class FileResult {
    private static final List<Evidence> UNCHANGED =
            List.of(new Evidence(SourceSignal.WEIGHT.field(), SourceSignal.WEIGHT.standard(), "the very same entry"));

    private final RunOutput target;
    private final States states;
    private final Cell[] cells;
    private final List<Warning> standingWarnings;
    private final OutputTotals totals;

    private FileResult(
            RunOutput target, States states, Cell[] cells, List<Warning> standingWarnings, OutputTotals totals) {
        this.target = target;
        this.states = states;
        this.cells = cells;
        this.standingWarnings = standingWarnings;
        this.totals = totals;
    }

    public static FileResult of(RunOutput target, States states, List<Warning> warnings) {
        var cells = new Cell[target.fresh().size()];
        Arrays.parallelSetAll(cells, item -> target.cell(item, states));
        return new FileResult(target, states, cells, warnings, new OutputTotals(target, states, cells));
    }

    /**
     * This output under other decisions.
     *
     * @param versions those whose decisions differ
     * @param touched gets the items that were worked out again
     */
    public FileResult under(DecisionLog log, BitSet versions, BitSet touched) {
        States now = states.under(log);
        var items = new BitSet();
        boolean anyHasLeft = false;
        for (int version : versions.stream().toArray()) {
            anyHasLeft |= target.itemOf(version) < 0;
            if (target.itemOf(version) >= 0) {
                items.set(target.itemOf(version));
            }
        }
        if (states.dependsOnAny(versions)) {
            IntStream.range(0, cells.length)
                    .filter(item -> now.readsOthers(version(item)))
                    .forEach(items::set);
        }
        touched.or(items);
        Cell[] ruled = cells;
        var changed = new BitSet();
        for (int item : items.stream().toArray()) {
            Cell cell = target.cell(item, now);
            if (!cell.state().equals(cells[item].state())
                    || !cell.formsOrCandidate().equals(cells[item].formsOrCandidate())) {
                ruled = changed.isEmpty() ? cells.clone() : ruled;
                ruled[item] = cell;
                changed.set(item);
            }
        }
        OutputTotals corrected = anyHasLeft
                ? new OutputTotals(target, now, ruled)
                : changed.isEmpty() ? totals : totals.corrected(now, ruled, changed);
        return new FileResult(target, now, ruled, standingWarnings, corrected);
    }

    /** Spares checking again the texts that an earlier run has checked. It changes no answer. */
    @SuppressWarnings("ReferenceEquality") // Equal ids would not show that the histories are one.
    public void learnFrom(FileResult earlier) {
        if (!target.checksLike(earlier.target)) {
            return;
        }
        for (int item = 0; item < cells.length; item++) {
            KnownEntry entry = target.entry(item);
            int was = earlier.target.itemOf(entry.version());
            // How many forms a plural needs may be the template's to say.
            if (was >= 0
                    && earlier.target.entry(was) == entry
                    && entry.message().plural() == null) {
                cells[item].learnFrom(earlier.cells[was]);
            }
        }
    }

    public RunOutput target() {
        return target;
    }

    public States states() {
        return states;
    }

    /** Its id in the history. */
    public int output() {
        return states.scope().output().id();
    }

    public String path() {
        return target.path();
    }

    /** A BCP 47 tag; null if neither header nor path tells. */
    public @Nullable String language() {
        return target.language().tag();
    }

    public Dialect dialect() {
        return target.dialect();
    }

    /** The header that the output takes; among several catalogs, the first one's. */
    public Header header() {
        return target.header(0);
    }

    public Cell cell(int item) {
        return cells[item];
    }

    public int version(int item) {
        return target.entry(item).version();
    }

    /** The entry as this output spells it. */
    public Message message(int item) {
        return target.fresh().messages().get(item);
    }

    /** The evidence for a cell's origin; none if the template or a person supplied it. */
    public List<Evidence> evidence(int item) {
        OfferedText origin = cells[item].origin();
        return origin == null || origin.file() == null ? List.of() : evidence(item, origin.known());
    }

    /** What the latest link that lists an old entry says for it. */
    public List<Evidence> evidence(int item, KnownEntry old) {
        List<Evidence> found = old.version() == version(item) ? UNCHANGED : List.of();
        if (old.equals(target.entry(item))) {
            return found;
        }
        for (StringLink link : states.scope().links(version(item))) {
            for (Candidate candidate : link.link().candidates()) {
                found = states.history().entry(candidate.old()).version() == old.version()
                        ? candidate.evidence()
                        : found;
            }
        }
        return found;
    }

    /** What any candidate's text gives this entry. */
    public Suggestion suggestion(int item, OfferedText candidate) {
        Suggestion best = cells[item].suggestion();
        return best != null && best.offer().equals(candidate) ? best : Suggestion.of(target, states, item, candidate);
    }

    /** The finished translation of a near copy in this build, for an entry that has none. It asks no question. */
    public @Nullable Suggestion hint(int item) {
        OptionalInt near = cells[item].finished()
                ? OptionalInt.empty()
                : NearCopies.in(target.fresh()).of(item, other -> cells[other].finished());
        if (near.isEmpty()) {
            return null;
        }
        var standing =
                new OfferedText(target.entry(near.getAsInt()), Translation.of(cells[near.getAsInt()].forms()), null, 0);
        return Suggestion.ofNearCopy(target, item, standing);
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
        return cells[item].identical();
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
        for (int item : totals.noticed()) {
            String message = Quote.of(message(item).key()) + ": " + cells[item].notice() + ".";
            warnings.add(new Warning("decision-notice", path(), 0, message));
        }
        if (options.obsolete()) {
            warnings.addAll(totals.homeless(options.pending()));
        }
        return warnings;
    }

    void write(int catalog, OutputOptions options, OutputStream out) throws IOException {
        OutputFile.write(
                target,
                catalog,
                cells,
                options.obsolete() ? () -> totals.obsoleteEntries(options.pending()) : null,
                options.pending(),
                out);
    }
}
