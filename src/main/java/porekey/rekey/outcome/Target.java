package porekey.rekey.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.check.CheckRules;
import porekey.check.Checks;
import porekey.check.Finding;
import porekey.intake.PluralHeader;
import porekey.match.Unit;
import porekey.patch.Patch;
import porekey.patch.Patcher;
import porekey.patch.Terms;
import porekey.po.Dialect;
import porekey.po.Header;
import porekey.po.Message;
import porekey.po.Translation;
import porekey.rekey.Options;
import porekey.rekey.decision.Identity;
import porekey.rekey.input.Drop;
import porekey.rekey.input.Plan;
import porekey.rekey.input.Template;

/** One output before any decision: merges what its drops and its template say of each entry. */
public final class Target {
    private final Plan plan;
    private final Template template;
    private final List<LinkedDrop> drops;
    private final Options options;
    private final Header header;
    private final @Nullable Integer pluralCount;
    private final Dialect dialect;
    private final Checks checks;
    private final Patcher patcher;
    // There, text that repeats its source is what belongs in the file; elsewhere it is no translation.
    private final boolean nativeCulture;

    public Target(Plan plan, Template template, List<LinkedDrop> drops, Options options, CheckRules checkRules) {
        this.plan = plan;
        this.template = template;
        this.drops = drops;
        this.options = options;
        header = PluralHeader.completed(
                plan.header(),
                plan.language(),
                template.catalog(),
                plan.sharesLanguage(),
                plan.drops().stream().flatMap(drop -> drop.translations().stream()));
        pluralCount = header.pluralCount();
        nativeCulture = plan.sharesLanguage() && mostlyRepeats(drops.get(0).drop());
        Dialect own = template.catalog().dialect();
        dialect = own == Dialect.GETTEXT ? drops.get(0).drop().dialect() : own;
        checks = new Checks(dialect, header, plan.language().sureTag(), checkRules);
        patcher = new Patcher(
                plan.language().sureTag(), new Terms(() -> plan.drops().stream().flatMap(Target::finishedPairs)));
    }

    public Plan plan() {
        return plan;
    }

    public String path() {
        return plan.path();
    }

    public Template template() {
        return template;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Earliest first. */
    public List<LinkedDrop> drops() {
        return drops;
    }

    public Cell baseline(int item) {
        Cell delivered = drops.size() == 1
                ? drops.get(0).judge(item)
                : Merge.of(Merge.parts(drops, item), plan.fresh(), item, options.laterWins());
        Offer own = own(item);
        Cell cell = finish(item, own == null ? delivered : againstTemplate(item, delivered, own));
        return stopsCompiling(item, cell)
                ? Cell.pending(Reason.DAMAGED, cell.offer()).checked(cell.findings())
                : cell;
    }

    private boolean stopsCompiling(int item, Cell cell) {
        Message old = cell.finished() ? cell.offer().message() : null;
        return old != null && checks.stopsCompiling(old, plan.fresh().messages().get(item), cell.forms());
    }

    /** What the template and each drop say alone, earliest first. */
    public List<Cell> parts(int item) {
        var parts = new ArrayList<Cell>();
        Offer own = own(item);
        if (own != null && !repeatsSource(own)) {
            parts.add(Cell.translated(Outcome.KEPT, own, false));
        }
        parts.addAll(Merge.parts(drops, item));
        return parts;
    }

    /** The template's own translation, which counts only in its own language. */
    public @Nullable Offer own(int item) {
        Translation own = template.live().get(item).translation();
        return plan.sharesLanguage() && own.hasText()
                ? new Offer(null, item, plan.fresh().unit(item), own)
                : null;
    }

    /** The entry in each drop that has it, latest first. */
    public List<Offer> offers(Identity entry) {
        var offers = new ArrayList<Offer>(1);
        for (LinkedDrop each : drops) {
            each.drop()
                    .export()
                    .finder()
                    .find(entry)
                    .ifPresent(index -> offers.add(0, each.drop().offer(index)));
        }
        return offers;
    }

    /** How many forms the entry needs. Where the drop does not say, a text that is there has enough. */
    public int formCount(int item, List<String> forms) {
        if (plan.fresh().messages().get(item).plural() == null) {
            return 1;
        } else if (pluralCount != null) {
            return pluralCount;
        }
        return forms.isEmpty() ? template.live().get(item).translation().forms().size() : forms.size();
    }

    /** With as many forms as the language has. A text that the template has itself is left as it is. */
    public List<String> fitted(int item, Translation text) {
        boolean own = text.hasText()
                && text.forms().equals(template.live().get(item).translation().forms());
        return own ? text.forms() : Forms.padded(text.forms(), formCount(item, text.forms()));
    }

    /** The drop's, except that it says of the msgids what the template's says. */
    public Header header() {
        boolean keysAsIds = template.catalog().header().keysAsIds();
        return !header.present() || header.keysAsIds() == keysAsIds
                ? header
                : header.with("X-Crowdin-SourceKey", keysAsIds ? "msgstr" : "msgid");
    }

    /** An old entry's text in the shape of this one. */
    public List<String> reshaped(int item, Offer offer) {
        boolean sameShape =
                (offer.entry().plural() == null) == (plan.fresh().unit(item).plural() == null);
        List<String> forms = offer.translation().forms();
        return sameShape ? forms : Forms.stretched(forms, formCount(item, List.of()));
    }

    /** An old entry's text in the shape of this one, with the edit of its source carried into it. */
    public Patch patch(int item, Offer offer) {
        Message fresh = plan.fresh().withSource(item);
        Drop drop = offer.drop();
        Message old = drop == null ? fresh : drop.export().withSource(offer.index());
        return patcher.patch(old, fresh, reshaped(item, offer), checks.syntax(fresh));
    }

    private static Stream<Terms.Pair> finishedPairs(Drop drop) {
        return IntStream.range(0, drop.export().size())
                .mapToObj(drop::offer)
                .filter(offer -> offer.translation().finished())
                .map(offer -> new Terms.Pair(
                        offer.entry().source(), offer.translation().forms().get(0)));
    }

    public Cell finish(int item, Cell cell) {
        if (!cell.outcome().translated()) {
            return cell;
        }
        Translation written = Objects.requireNonNull(cell.written());
        List<String> forms = fitted(item, written);
        // A missing form is reported as such, not as the empty one that takes its place.
        return cell.checked(check(item, forms.size() < written.forms().size() ? forms : written.forms()));
    }

    public List<Finding> check(int item, List<String> forms) {
        return checks.run(plan.fresh().withSource(item), forms);
    }

    private Cell againstTemplate(int item, Cell delivered, Offer own) {
        Cell kept = Cell.translated(Outcome.KEPT, own, false);
        if (delivered.outcome() == Outcome.UNTRANSLATED) {
            return repeatsSource(own) && !nativeCulture ? delivered : kept;
        } else if (repeatsSource(own)) {
            return delivered;
        } else if (own.translation().fuzzy()) {
            return delivered.pending() && delivered.forms().isEmpty()
                    ? delivered.writing(own.translation())
                    : delivered;
        } else if (delivered.outcome().translated() && delivered.offer().sameText(own)) {
            return delivered.fuzzy() && !delivered.offer().translation().equals(own.translation()) ? kept : delivered;
        } else if (options.prefer() == Options.Prefer.TEMPLATE || !contradicts(item, delivered, own)) {
            return kept;
        } else if (delivered.pending()) {
            return delivered.writing(own.translation());
        }
        return options.prefer() == Options.Prefer.DROP
                ? delivered
                : Cell.pending(Reason.CONFLICT, delivered.offer()).writing(own.translation());
    }

    /** Whether the drop may have a finished translation of this very entry that the template lacks. */
    private boolean contradicts(int item, Cell delivered, Offer own) {
        if (delivered.reason() == Reason.AMBIGUOUS) {
            return drops.stream()
                    .noneMatch(drop -> drop.link(item).candidates().stream()
                            .anyMatch(candidate ->
                                    drop.drop().offer(candidate.old()).sameText(own)));
        }
        return delivered.finished()
                || (delivered.reason() != null && delivered.reason().aboutTexts());
    }

    private static boolean mostlyRepeats(Drop drop) {
        List<Offer> filled = IntStream.range(0, drop.export().size())
                .mapToObj(drop::offer)
                .filter(Offer::worthALook)
                .toList();
        return filled.stream().filter(Target::repeatsSource).count() * 2 >= filled.size();
    }

    public static boolean repeatsSource(Offer offer) {
        return repeatsSource(offer.entry(), offer.translation().forms());
    }

    public static boolean repeatsSource(Unit entry, List<String> forms) {
        for (String form : forms) {
            String text = Unit.normalize(form);
            if (!text.equals(entry.source()) && !text.equals(entry.plural())) {
                return false;
            }
        }
        return !forms.isEmpty();
    }
}
