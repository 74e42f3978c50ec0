package porekey.rekey.merge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Dialect;
import porekey.formats.po.Message;
import porekey.formats.po.Quote;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.Forms;
import porekey.rekey.input.GettextId;

/** The rules for one string. They treat the two sides alike, since a rebase swaps them. */
final class EntryMerge {
    private final String name;
    private final Dialect dialect;
    private final List<EntryVariant> heldBack = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private int rekeyedTwice;

    EntryMerge(String name, Dialect dialect) {
        this.name = name;
        this.dialect = dialect;
    }

    /** The changed translations that no live entry can take. */
    List<EntryVariant> heldBack() {
        return heldBack;
    }

    List<Warning> warnings() {
        var all = new ArrayList<>(warnings);
        if (rekeyedTwice > 0) {
            all.add(new Warning(
                    "keys-differ",
                    name,
                    0,
                    "the two sides gave different new keys to " + rekeyedTwice
                            + " of the entries. Those of OURS stay: export again and rekey."));
        }
        return all;
    }

    /** For a string of the base that one side has removed. */
    Merged removed(EntryVariant base, EntryVariant remaining) {
        if (!remaining.sameSource(base)) {
            // An edit cannot be told from a removal and an addition, and a spare entry does no harm.
            return new Merged.Clean(remaining);
        } else if (hasNewText(base, remaining)) {
            holdBack(remaining, "was removed on one side, or cannot be found there for sure");
        }
        return new Merged.Removed();
    }

    /** There is no base where both sides added the entry. */
    Merged merge(@Nullable EntryVariant base, EntryVariant ours, EntryVariant theirs) {
        if (ours.sameSource(theirs)) {
            return ofOneSource(base, ours, theirs);
        } else if (base != null && theirs.sameSource(base)) {
            return ofEditedSource(base, ours, theirs, true);
        } else if (base != null && ours.sameSource(base)) {
            return ofEditedSource(base, ours, theirs, false);
        }
        return new Merged.Conflict(ours, theirs, "the source");
    }

    private Merged ofOneSource(@Nullable EntryVariant base, EntryVariant ours, EntryVariant theirs) {
        EntryVariant entry = combined(base, ours, theirs, ours);
        EntryVariant winner = winner(base, ours, theirs);
        if (winner == null) {
            return new Merged.Conflict(withTextOf(ours.text(), entry), withTextOf(theirs.text(), entry), "the text");
        }
        for (EntryVariant side : List.of(ours, theirs)) {
            List<String> forms = side.text().forms();
            if (side.text().hasText()
                    && !Forms.sameInAnyShape(forms, winner.text().forms())
                    && (base == null || !forms.equals(base.text().forms()))) {
                warn(
                        "fuzzy-passed-over",
                        side,
                        "keeps one side's finished text, and not the other's fuzzy " + Quote.of(forms));
            }
        }
        return new Merged.Clean(withTextOf(winner.text(), entry));
    }

    /** The side whose text holds; null for a conflict. The first rule that fits decides. */
    private static @Nullable EntryVariant winner(@Nullable EntryVariant base, EntryVariant ours, EntryVariant theirs) {
        if (base != null && !isEmptyUnderNewKey(base, ours) && !isEmptyUnderNewKey(base, theirs)) {
            if (theirs.sameText(base) && !ours.sameText(base)) {
                return ours;
            } else if (ours.sameText(base)) {
                return theirs;
            }
        }
        int lead = strength(ours.text()) - strength(theirs.text());
        if (lead != 0) {
            return lead > 0 ? ours : theirs;
        }
        return !ours.text().hasText() || Forms.identical(ours.text(), theirs.text()) ? ours : null;
    }

    /** An export loses the text when a key changes. Only under the same key has someone withdrawn it. */
    private static boolean isEmptyUnderNewKey(EntryVariant base, EntryVariant side) {
        return !side.text().hasText() && !side.unit().key().equals(base.unit().key());
    }

    private static int strength(Translation text) {
        return !text.hasText() ? 0 : text.fuzzy() ? 1 : 2;
    }

    /** The other side's text was written for the old source, so it is at most a guess for the new one. */
    private Merged ofEditedSource(EntryVariant base, EntryVariant ours, EntryVariant theirs, boolean oursEdited) {
        EntryVariant editor = oursEdited ? ours : theirs;
        EntryVariant translator = oursEdited ? theirs : ours;
        EntryVariant entry = withTextOf(editor.text(), combined(base, ours, theirs, editor));
        if (!hasNewText(base, translator)) {
            return new Merged.Clean(entry);
        }
        Message old = translator.message();
        boolean editorHasNoneOfItsOwn = !editor.text().hasText()
                || editor.text().forms().equals(base.text().forms());
        boolean sameShape = (old.plural() == null) == (entry.message().plural() == null);
        if (editorHasNoneOfItsOwn && sameShape && !dialect.ignoresFuzzy()) {
            warn("source-edited", entry, "has another source on one side, so the other side's text is flagged fuzzy");
            var previous =
                    new Translation.Previous(old.context(), translator.unit().source(), old.plural());
            return new Merged.Clean(withTextOf(guess(translator.text(), true, previous), entry));
        } else if (GettextId.of(old).equals(GettextId.of(entry.message()))) {
            // gettext would reject an obsolete entry beside it, so only markers can keep both.
            return new Merged.Conflict(ours, theirs, "the source or the text");
        }
        // Naming the new source makes the next rekey ask about it.
        var heldFor = new Translation.Previous(null, entry.unit().source(), null);
        holdBack(
                translator.with(guess(translator.text(), translator.text().fuzzy(), heldFor)),
                "has another source on one side");
        return new Merged.Clean(entry);
    }

    private static Translation guess(Translation text, boolean fuzzy, Translation.Previous previous) {
        return new Translation(text.forms(), fuzzy, text.comments(), previous, null, text.spelling());
    }

    private static boolean hasNewText(EntryVariant base, EntryVariant side) {
        return side.text().hasText() && !side.sameText(base);
    }

    /** All but the text, part by part. Where both changed what an export writes, the next export will settle it. */
    private EntryVariant combined(
            @Nullable EntryVariant base, EntryVariant ours, EntryVariant theirs, EntryVariant source) {
        EntryVariant keyed = ThreeWay.changed(base, ours, theirs, EntryMerge::key);
        if (base != null
                && !key(ours).equals(key(theirs))
                && !key(base).equals(key(ours))
                && !key(base).equals(key(theirs))) {
            rekeyedTwice++;
        }
        // Notes repeat the key, or hold the source.
        boolean edited = !ours.sameSource(theirs);
        EntryVariant annotated =
                edited && source.unit().idIsKey() ? source : key(ours).equals(key(theirs)) ? source : keyed;
        EntryVariant other = annotated.equals(ours) ? theirs : ours;
        EntryVariant worded = edited && !source.unit().idIsKey()
                ? source
                : ThreeWay.changed(base, ours, theirs, each -> each.message().id());
        var message = new Message(
                keyed.message().context(),
                worded.message().id(),
                source.message().plural(),
                ThreeWay.changed(base, annotated, other, each -> each.message().notes())
                        .message()
                        .notes(),
                ThreeWay.changed(base, annotated, other, each -> each.message().references())
                        .message()
                        .references(),
                ThreeWay.lines(
                        base == null ? List.of() : base.message().flags(),
                        ours.message().flags(),
                        theirs.message().flags()),
                false);
        List<String> comments = ThreeWay.lines(
                base == null ? List.of() : base.text().comments(),
                ours.text().comments(),
                theirs.text().comments());
        return new EntryVariant(
                message, new Translation(List.of(), false, comments, null, null), source.unit(), ours.inOurs());
    }

    /** Without the source, which in plain gettext is the key too. */
    private static String key(EntryVariant entry) {
        return entry.unit().hasOwnKey() || entry.message().context() != null
                ? entry.unit().key()
                : "";
    }

    /** The entry keeps its merged comments. */
    private static EntryVariant withTextOf(Translation text, EntryVariant entry) {
        return entry.with(new Translation(
                text.forms(), text.fuzzy(), entry.text().comments(), text.previous(), null, text.spelling()));
    }

    private void holdBack(EntryVariant entry, String why) {
        Message live = entry.message();
        var obsolete = new Message(
                live.context(), live.id(), live.plural(), live.notes(), live.references(), live.flags(), true);
        heldBack.add(new EntryVariant(obsolete, entry.text(), entry.unit(), null));
        warn(
                "held-back",
                entry,
                why + ", so the other side's " + Quote.of(entry.text().forms()) + " is not in use");
    }

    private void warn(String code, EntryVariant entry, String message) {
        warnings.add(new Warning(code, name, 0, Quote.of(entry.message().key()) + " " + message + "."));
    }
}
