package porekey.rekey.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.check.CheckRules;
import porekey.check.Checks;
import porekey.check.Finding;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.history.DropRecord;
import porekey.history.Export;
import porekey.history.Forms;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.Reason;
import porekey.history.state.State;
import porekey.history.state.States;
import porekey.intake.Language;
import porekey.intake.PluralHeader;
import porekey.markup.Syntax;
import porekey.match.Unit;
import porekey.patch.Patch;
import porekey.patch.Patcher;
import porekey.patch.Terms;
import porekey.rekey.input.Template;

/** One output of one run, whatever is decided: its entries, its header, and what its file format can hold. */
public final class RunOutput {
    private final String path;
    private final Template template;
    private final KnownExport build;
    private final KnownExport.Positions items;
    private final Export fresh;
    private final Language language;
    private final List<FileRules> catalogs;
    private final Patcher patcher;
    private final CheckRules checkRules;
    // By dialect and plural rule.
    private final Map<String, Checks> checks = new HashMap<>();
    private final boolean sharesLanguage;
    // There, text that repeats its source is what belongs in the file; elsewhere it is no translation.
    private final boolean nativeCulture;

    /** What goes for the file of one catalog. */
    private record FileRules(Header header, @Nullable Integer pluralCount, Dialect dialect, Checks checks) {}

    /** @param build the template's entries, as this language sees their sources; {@code fresh} is the same */
    public RunOutput(
            String path, Template template, KnownExport build, Export fresh, States states, CheckRules checkRules) {
        this.path = path;
        this.template = template;
        this.build = build;
        this.fresh = fresh;
        this.checkRules = checkRules;
        items = build.positions();
        List<DropRecord> drops = states.scope().deliveries();
        language = languageOf(drops, path);
        sharesLanguage = template.sharesLanguage(language);
        nativeCulture = sharesLanguage && mostlyRepeats(states, drops.get(0));
        var headers = new OutputHeaders(drops, states.history());

        catalogs = template.files().stream()
                .map(file -> {
                    Header header = PluralHeader.completed(
                            headers.of(file),
                            language,
                            file.catalog(),
                            sharesLanguage,
                            delivered(states).map(OfferedText::translation));
                    Dialect own = file.catalog().dialect();
                    Dialect dialect = own == Dialect.GETTEXT && !template.hasCatalogs()
                            ? drops.get(0).dialect()
                            : own;
                    return new FileRules(
                            header,
                            header.pluralCount(),
                            dialect,
                            checks.computeIfAbsent(
                                    dialect + " " + header.field("Plural-Forms"),
                                    alike -> new Checks(dialect, header, language.sureTag(), checkRules)));
                })
                .toList();
        patcher = new Patcher(language.sureTag(), new Terms(() -> finishedPairs(states)));
    }

    /** As it was last stated, or else as the first drop tells that does. */
    public static Language languageOf(List<DropRecord> oldestFirst, String path) {
        return Stream.concat(
                        Stream.of(Language.stated(DropRecord.statedLanguage(oldestFirst))),
                        oldestFirst.stream().map(drop -> Language.of(drop.header(), path, drop.name())))
                .filter(each -> each.tag() != null)
                .findFirst()
                .orElse(Language.stated(null));
    }

    public String path() {
        return path;
    }

    public Template template() {
        return template;
    }

    public Export fresh() {
        return fresh;
    }

    public KnownEntry entry(int item) {
        return build.entry(item);
    }

    /** Negative if the version is not in this build. */
    public int itemOf(int version) {
        return items.of(version);
    }

    public Language language() {
        return language;
    }

    /** Whether the template is in this language too. */
    public boolean sharesLanguage() {
        return sharesLanguage;
    }

    /** The first catalog's. */
    public Dialect dialect() {
        return catalogs.get(0).dialect();
    }

    /** The drop's, except that it says of the msgids what the template's says. */
    public Header header(int catalog) {
        Header header = catalogs.get(catalog).header();
        boolean keysAsIds = template.files().get(catalog).catalog().header().keysAsIds();
        return !header.present() || header.keysAsIds() == keysAsIds
                ? header
                : header.with("X-Crowdin-SourceKey", keysAsIds ? "msgstr" : "msgid");
    }

    /** The string's state, less what this file cannot hold as finished. */
    Cell cell(int item, States states) {
        State state = states.of(entry(item).version());
        Translation text = state.written();
        OfferedText origin = state.origin();
        if (state instanceof State.Untranslated) {
            Translation own = nativeCulture ? template.live().get(item).translation() : null;
            return new Cell(
                    this,
                    states,
                    item,
                    own == null || !own.hasText()
                            ? state
                            : new State.Delivered(new OfferedText(entry(item), own, null, 0), List.of(), null));
        } else if (state.reason() != null || text == null || origin == null) {
            return new Cell(this, states, item, state);
        } else if (text.fuzzy() && wouldShipAGuess(item, origin)) {
            return new Cell(this, states, item, State.Question.of(Reason.EDITED, origin));
        } else if (state.decision() == null
                && !text.fuzzy()
                && rules(item)
                        .checks()
                        .stopsCompiling(
                                origin.known().message(), fresh.messages().get(item), text.forms())) {
            return new Cell(this, states, item, State.Question.of(Reason.DAMAGED, origin));
        } else if (state instanceof State.Decided decided
                && !hasThisShape(item, origin.entry())
                && text.forms().equals(origin.translation().forms())) {
            var reshaped = text.reworded(reshaped(item, origin), text.fuzzy());
            return new Cell(
                    this, states, item, new State.Decided(decided.decision(), origin, reshaped, decided.notice()));
        }
        return new Cell(this, states, item, state);
    }

    /** How many forms the entry needs. Where the drop does not say, a text that is there has enough. */
    public int formCount(int item, List<String> forms) {
        if (fresh.messages().get(item).plural() == null) {
            return 1;
        }
        Integer pluralCount = rules(item).pluralCount();
        if (pluralCount != null) {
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

    /** An old entry's text in the shape of this one. */
    public List<String> reshaped(int item, OfferedText offer) {
        return reshaped(item, offer.entry(), offer.translation().forms());
    }

    public List<String> reshaped(int item, Unit old, List<String> forms) {
        return hasThisShape(item, old) ? forms : Forms.stretched(forms, formCount(item, List.of()));
    }

    Patch patch(int item, Message old, List<String> forms) {
        Message now = fresh.withSource(item);
        return patcher.patch(old, now, forms, rules(item).checks().syntax(now));
    }

    Syntax syntax(int item) {
        return rules(item).checks().syntax(fresh.withSource(item));
    }

    public List<Finding> check(int item, List<String> forms) {
        return rules(item).checks().run(fresh.withSource(item), forms);
    }

    /** Whether both check all their entries in one and the same way. */
    boolean checksLike(RunOutput other) {
        return checks.size() == 1
                && checks.keySet().equals(other.checks.keySet())
                && Objects.equals(language.sureTag(), other.language.sureTag())
                && checkRules.equals(other.checkRules);
    }

    List<Finding> findings(int item, State state) {
        OfferedText origin = state.origin();
        // A sound text is asked about as damaged if it would stop msgfmt, and its findings say why.
        boolean uncompilable = state.reason() == Reason.DAMAGED && origin != null && !origin.damaged();
        Translation written =
                origin != null && uncompilable ? origin.translation() : state.reason() == null ? state.written() : null;
        if (written == null || !written.hasText()) {
            return List.of();
        }
        List<String> forms = fitted(item, written);
        // A missing form is reported as such, not as the empty one that takes its place.
        return check(item, forms.size() < written.forms().size() ? forms : written.forms());
    }

    private FileRules rules(int item) {
        return catalogs.get(template.indexOf(item));
    }

    private boolean hasThisShape(int item, Unit old) {
        return (old.plural() == null) == (fresh.unit(item).plural() == null);
    }

    /** Unless the template holds that very guess, so that a file against itself stays as it is. */
    private boolean wouldShipAGuess(int item, OfferedText offer) {
        DropRecord drop = offer.drop();
        return offer.translation().previous() != null
                && (template.fileOf(item).catalog().dialect().ignoresFuzzy()
                        || (drop != null && drop.dialect().ignoresFuzzy()))
                && !(offer.entry().key().equals(fresh.unit(item).key())
                        && template.live().get(item).translation().equals(offer.translation()));
    }

    private static Stream<OfferedText> delivered(States states) {
        return states.history().versions().stream()
                .flatMap(version ->
                        Stream.ofNullable(states.delivered(version.id()).origin()));
    }

    private static Stream<Terms.Pair> finishedPairs(States states) {
        return delivered(states)
                .filter(offer -> offer.translation().finished())
                .map(offer -> new Terms.Pair(
                        offer.entry().source(), offer.translation().forms().get(0)));
    }

    private static boolean mostlyRepeats(States states, DropRecord first) {
        List<OfferedText> filled = states.history().export(first.linkedAs()).entries().stream()
                .flatMap(entry ->
                        Stream.ofNullable(states.delivered(entry.version()).origin()))
                .filter(offer -> offer.worthALook() && !offer.fromTemplate())
                .toList();
        return filled.stream()
                                .filter(offer -> Forms.repeatsSource(
                                        offer.entry(), offer.translation().forms()))
                                .count()
                        * 2
                >= filled.size();
    }
}
