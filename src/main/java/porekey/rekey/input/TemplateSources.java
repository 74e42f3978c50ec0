package porekey.rekey.input;

import java.util.List;
import porekey.formats.po.Catalog;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.history.Export;
import porekey.match.Unit;

/**
 * Finds the source of each entry of a template, fresh or old: in a {@link DefaultComment}, in the msgstr of a native
 * file, or else in the msgid. One file may have all three.
 */
final class TemplateSources {
    /** Whose msgstr is their source. */
    private enum InMsgstr {
        NONE,
        MARKED_ENTRIES,
        FILLED_ENTRIES,
        ALL_ENTRIES
    }

    private final List<Entry> entries;
    private final Dialect dialect;
    private final InMsgstr inMsgstr;

    /** An old template in the call is the user's word that sources are not all in the msgids. */
    TemplateSources(Catalog catalog, List<Entry> entries, boolean hasOldTemplate) {
        this.entries = entries;
        dialect = catalog.dialect();
        if (catalog.header().keysAsIds() || (hasOldTemplate && isMonolingual())) {
            inMsgstr = InMsgstr.ALL_ENTRIES;
        } else if (dialect == Dialect.UNREAL) {
            // Its other cultures have an edited msgstr as their msgid: see NativeEdits.
            inMsgstr = InMsgstr.NONE;
        } else if (hasOldTemplate) {
            inMsgstr = isTranslation() ? InMsgstr.NONE : InMsgstr.FILLED_ENTRIES;
        } else {
            boolean marked = entries.stream().anyMatch(entry -> KeysAsIds.isMarked(entry.message()));
            inMsgstr = marked && mostlyRepeats() ? InMsgstr.MARKED_ENTRIES : InMsgstr.NONE;
        }
    }

    boolean allIdsAreKeys() {
        return inMsgstr == InMsgstr.ALL_ENTRIES;
    }

    Export export() {
        return new Export(
                entries.stream().map(Entry::message).toList(),
                entries.parallelStream().map(this::unit).toList());
    }

    private Unit unit(Entry entry) {
        Message message = entry.message();
        String stated = DefaultComment.source(entry, dialect);
        if (stated != null) {
            return KeysAsIds.withSource(message, stated, message.plural());
        }
        boolean hasSource = switch (inMsgstr) {
            case NONE -> false;
            case MARKED_ENTRIES -> entry.translation().hasText() && KeysAsIds.isMarked(message);
            case FILLED_ENTRIES -> entry.translation().hasText();
            case ALL_ENTRIES -> true;
        };
        if (!hasSource) {
            return Unit.of(message);
        }
        List<String> forms = entry.translation().forms();
        String plural = message.plural() == null ? null : forms.get(forms.size() - 1);
        return allIdsAreKeys()
                ? KeysAsIds.keyed(message, forms.get(0), plural)
                : KeysAsIds.withSource(message, forms.get(0), plural);
    }

    /** Hardly any msgid has a space, and most have another text as their msgstr. */
    private boolean isMonolingual() {
        return entries.stream().filter(TemplateSources::differs).count() * 2 > entries.size()
                && entries.stream().filter(TemplateSources::isPhrase).count() * 10 < entries.size();
    }

    /** Phrases are no keys, so a native file repeats them and a translation does not. */
    private boolean isTranslation() {
        List<Entry> phrases =
                filledAndUnmarked().stream().filter(TemplateSources::isPhrase).toList();
        return phrases.stream().filter(TemplateSources::differs).count() * 2 > phrases.size();
    }

    private boolean mostlyRepeats() {
        List<Entry> filled = filledAndUnmarked();
        return filled.stream().filter(TemplateSources::differs).count() * 2 < filled.size();
    }

    private List<Entry> filledAndUnmarked() {
        return entries.stream()
                .filter(entry -> entry.translation().hasText() && !KeysAsIds.isMarked(entry.message()))
                .toList();
    }

    private static boolean isPhrase(Entry entry) {
        return entry.message().id().indexOf(' ') >= 0;
    }

    private static boolean differs(Entry entry) {
        return entry.translation().hasText()
                && !entry.translation().forms().get(0).equals(entry.message().id());
    }
}
