package porekey.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.markup.Braces;
import porekey.markup.Placeholder;
import porekey.markup.Placeholder.Family;
import porekey.markup.Syntax;
import porekey.markup.Syntax.Percent;
import porekey.markup.Tokenizer;

/** Placeholders that no format flag names, and that are missing or that the program will not fill. */
final class Placeholders implements Check {
    @Override
    public void run(TranslatedForm given, List<Finding> findings) {
        TranslatedForm form = given.againstPluralIfOften();
        if (copiesAll(form)) {
            return;
        }
        // Whether "%s" starts a word or stands before one is a guess, so a difference must hold however it is read.
        String difference = null;
        for (Percent reading : List.of(Percent.PRINTF, Percent.NAMES, Percent.BY_LOOKS)) {
            difference = new Comparison(form, form.syntax().reading(reading)).difference();
            if (difference == null) {
                return;
            }
        }
        findings.add(form.finding("placeholder", String.valueOf(difference)));
    }

    private static boolean copiesAll(TranslatedForm form) {
        return form.syntax().own().isEmpty()
                && form.copiesBrackets('{', '}')
                && !form.eitherHas('`')
                && (form.syntax().declares('%') || form.copies('%', Placeholders::endsSigil))
                && form.copies('$', Placeholders::endsSigil)
                && form.copies('@', Placeholders::endsSigil)
                && (!form.eitherHas('=') || form.copies(':', Placeholders::endsSigil));
    }

    private record Comparison(TranslatedForm form, Syntax syntax) {
        @Nullable
        String difference() {
            Map<String, Placeholder> source = in(form.source());
            Map<String, Placeholder> text = in(form.text());
            var missing = new ArrayList<String>();
            for (Placeholder wanted : source.values()) {
                if (!text.containsKey(wanted.key()) && !wanted.optional() && !isSpeltOut(wanted, source.size())) {
                    missing.add(wanted.text());
                }
            }
            List<String> added = added(source, text);
            if (missing.isEmpty() && added.isEmpty()) {
                boolean stray = !source.isEmpty() && !bracesAreParsed() && !Braces.balanced(form.text(), syntax);
                return stray && Braces.balanced(form.source(), syntax) ? "has a brace without its partner" : null;
            }
            return TranslatedForm.differenceInPlaceholders(missing, added);
        }

        private List<String> added(Map<String, Placeholder> source, Map<String, Placeholder> text) {
            Map<String, Placeholder> offered = new LinkedHashMap<>(source);
            String plural = form.message().plural();
            if (plural != null) {
                offered.putAll(in(form.message().id()));
                offered.putAll(in(plural));
            }
            // Games pass the player's gender to every line, for the languages that need it.
            boolean mayAddSelectors = text.keySet().containsAll(source.keySet());
            var added = new ArrayList<String>();
            for (Placeholder found : text.values()) {
                if (!offered.containsKey(found.key())
                        && !(found.optional() && mayAddSelectors)
                        && (found.unmistakable() || uses(offered, found.family()))) {
                    added.add(found.text());
                }
            }
            return added;
        }

        /** A plural form may say "one file" or "both files", as long as another form shows the number. */
        private boolean isSpeltOut(Placeholder wanted, int inSource) {
            String plural = form.message().plural();
            if (plural == null || form.forms().size() < 2 || (inSource > 1 && !mayBeCount(wanted))) {
                return false;
            }
            return !in(plural).containsKey(wanted.key())
                    || (form.maySpellOut()
                            && form.forms().stream().anyMatch(other -> in(other).containsKey(wanted.key())));
        }

        private boolean bracesAreParsed() {
            return syntax.declares('{') || IcuMessages.isOne(form);
        }

        private Map<String, Placeholder> in(String text) {
            boolean parsed = bracesAreParsed();
            var byKey = new LinkedHashMap<String, Placeholder>();
            for (Placeholder each : Tokenizer.placeholders(text, syntax)) {
                boolean braces = each.family() == Family.BRACES || each.family() == Family.ICU;
                Placeholder earlier = byKey.get(each.key());
                if (each.family() != Family.DECLARED
                        && !(braces && parsed)
                        && (earlier == null || earlier.optional())) {
                    byKey.put(each.key(), each);
                }
            }
            return byKey;
        }
    }

    private static boolean mayBeCount(Placeholder placeholder) {
        String name = placeholder.key().toLowerCase(Locale.ROOT);
        return name.matches("%n(\\$.*)?|\\{n}|.*(count|num).*")
                || (placeholder.family() == Family.PRINTF && (name.endsWith("d") || name.endsWith("u")));
    }

    private static boolean endsSigil(int c) {
        return c <= ' ' || c > 'z' || c == ',';
    }

    private static boolean uses(Map<String, Placeholder> placeholders, Family family) {
        return placeholders.values().stream().anyMatch(each -> each.family() == family);
    }
}
