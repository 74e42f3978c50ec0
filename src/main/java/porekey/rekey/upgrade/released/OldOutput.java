package porekey.rekey.upgrade.released;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Export;
import porekey.history.Forms;
import porekey.history.Reason;
import porekey.history.state.Outcome;
import porekey.history.state.Prefer;
import porekey.match.Matching;
import porekey.rekey.input.Drop;
import porekey.rekey.input.JobOptions;
import porekey.rekey.output.RunOutput;
import porekey.rekey.portable.EntryIdentity;
import porekey.rekey.portable.PortableDecision;

/** One output of a run, from all its drops at once. For one thread. */
public final class OldOutput {
    private record LinkedDrop(OldDrop drop, Matching matching) {}

    private final RunOutput output;
    private final JobOptions options;
    private final List<LinkedDrop> drops;
    // There, text that repeats its source is what belongs in the file.
    private final boolean nativeCulture;

    /**
     * @param drops oldest first
     * @param links gives those from a drop's export to the template
     */
    public OldOutput(RunOutput output, JobOptions options, List<Drop> drops, Function<Export, Matching> links) {
        this.output = output;
        this.options = options;
        this.drops = drops.stream()
                .map(drop -> new LinkedDrop(new OldDrop(drop), links.apply(drop.export())))
                .toList();
        nativeCulture =
                output.sharesLanguage() && mostlyRepeats(this.drops.get(0).drop());
    }

    public OldCell undecided(int item) {
        OldCell delivered = new OldMerge(output.fresh(), output.fresh().unit(item), options.laterWins())
                .of(OldMerge.parts(links(item)));
        OldText own = templateText(item);
        return own == null ? delivered : againstTemplate(item, delivered, own);
    }

    /** The latest decision that was made for this very output comes first, then the latest that reaches it. */
    public OldCell decided(int item, OldCell undecided, List<PortableDecision> inForce) {
        return inForce.stream()
                .sorted(Comparator.comparing(
                                (PortableDecision each) -> each.files().containsKey(output.path()))
                        .thenComparingLong(PortableDecision::id)
                        .reversed())
                .flatMap(decision -> Stream.ofNullable(new OldDecision(this, item, undecided, decision).apply()))
                .findFirst()
                .orElse(undecided);
    }

    /** The texts that a person was to choose among, beside the one that the output holds. Oldest first. */
    public List<OldText> askedAbout(int item, OldCell cell) {
        if (cell.reason() != Reason.CONFLICT) {
            return cell.pending() ? List.of(cell.text()) : List.of();
        }
        return parts(item).stream()
                .filter(part -> part.translated() && !Forms.same(part.forms(), cell.forms()))
                .map(OldCell::text)
                .toList();
    }

    RunOutput target() {
        return output;
    }

    /** What the template and each drop say alone, oldest first. */
    List<OldCell> parts(int item) {
        Stream<OldCell> own = Stream.ofNullable(templateText(item))
                .filter(text -> !text.repeatsSource())
                .map(text -> OldCell.translated(Outcome.KEPT, text, false));
        return Stream.concat(own, OldMerge.parts(links(item)).stream()).toList();
    }

    /** The entry in each drop that has it, latest first. */
    List<OldText> find(EntryIdentity entry) {
        var found = new ArrayList<OldText>(1);
        drops.forEach(each -> each.drop().find(entry).ifPresent(text -> found.add(0, text)));
        return found;
    }

    @Nullable
    OldText templateText(int item) {
        Translation own = output.template().live().get(item).translation();
        return output.sharesLanguage() && own.hasText()
                ? new OldText(null, item, output.fresh().unit(item), own)
                : null;
    }

    private List<OldLink> links(int item) {
        return drops.stream()
                .map(each -> new OldLink(each.drop(), each.matching().links().get(item), output, item))
                .toList();
    }

    private OldCell againstTemplate(int item, OldCell delivered, OldText own) {
        OldCell kept = OldCell.translated(Outcome.KEPT, own, false);
        if (delivered.outcome() == Outcome.UNTRANSLATED) {
            return own.repeatsSource() && !nativeCulture ? delivered : kept;
        } else if (own.repeatsSource()) {
            return delivered;
        } else if (own.translation().fuzzy()) {
            return delivered.pending() && delivered.forms().isEmpty()
                    ? delivered.writing(own.translation())
                    : delivered;
        } else if (delivered.translated() && delivered.text().sameText(own)) {
            return delivered.fuzzy() ? kept : delivered;
        } else if (options.prefer() == Prefer.TEMPLATE || !contradicts(item, delivered, own)) {
            return kept;
        } else if (delivered.pending()) {
            return delivered.writing(own.translation());
        }
        return options.prefer() == Prefer.DROP
                ? delivered
                : OldCell.pending(Reason.CONFLICT, delivered.text()).writing(own.translation());
    }

    /** Whether a drop may have a finished translation of this very entry that the template lacks. */
    private boolean contradicts(int item, OldCell delivered, OldText own) {
        return delivered.reason() == Reason.AMBIGUOUS
                ? links(item).stream().flatMap(OldLink::candidates).noneMatch(own::sameText)
                : delivered.finished() || delivered.isAboutTexts();
    }

    private static boolean mostlyRepeats(OldDrop drop) {
        List<OldText> filled = drop.texts().filter(OldText::worthALook).toList();
        return filled.stream().filter(OldText::repeatsSource).count() * 2 >= filled.size();
    }
}
