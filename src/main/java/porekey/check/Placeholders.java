package porekey.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.check.Placeholder.Family;

/** Placeholders that are missing, or that the program will not fill. */
final class Placeholders implements Check {
    @Override
    public void run(Form form, List<Finding> findings) {
        if (form.copiesBrackets('{', '}')
                && !form.eitherHas('`')
                && form.copies('%', Placeholders::endsSigil)
                && form.copies('$', Placeholders::endsSigil)) {
            return;
        }
        // Whether "%X" starts a word or stands before one is a guess, so a difference must hold either way.
        String difference = new Comparison(form, false).difference();
        if (difference != null && new Comparison(form, true).difference() != null) {
            findings.add(form.finding("placeholder", difference));
        }
    }

    /** @param literal whether whatever printf would take counts, though it reads as a percentage */
    private record Comparison(Form form, boolean literal) {
        @Nullable
        String difference() {
            Map<String, Placeholder> source = in(form.source());
            Map<String, Placeholder> text = in(form.text());
            var missing = new ArrayList<String>();
            for (Placeholder wanted : source.values()) {
                if (!text.containsKey(wanted.key()) && !wanted.optional() && !isSpeltOut(wanted, source.size())) {
                    missing.add(wanted.written());
                }
            }
            List<String> added = added(source, text);
            if (missing.isEmpty() && added.isEmpty()) {
                boolean stray = !source.isEmpty() && !Braces.balanced(form, form.text());
                return stray && Braces.balanced(form, form.source()) ? "has a brace without its partner" : null;
            }
            return missing.stream()
                            .sorted()
                            .toList()
                            .equals(added.stream().sorted().toList())
                    ? "has " + Form.listed(added) + " in another order than the source, without numbering them"
                    : Form.difference(missing, added);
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
                    added.add(found.written());
                }
            }
            return added;
        }

        /** A plural form may say "one file" or "both files", as long as another form shows the number. */
        private boolean isSpeltOut(Placeholder wanted, int inSource) {
            if (form.forms().size() < 2 || (inSource > 1 && !wanted.mayBeCount())) {
                return false;
            }
            String plural = form.message().plural();
            return (plural != null && !in(plural).containsKey(wanted.key()))
                    || form.forms().stream().anyMatch(other -> in(other).containsKey(wanted.key()));
        }

        private Map<String, Placeholder> in(String text) {
            var found = new ArrayList<Placeholder>();
            if (text.indexOf('{') >= 0 && !form.message().flags().contains("c-format")) {
                Braces.find(form, text, found);
            }
            if (text.indexOf('%') >= 0 || text.indexOf('$') >= 0) {
                Sigils.find(form, text, literal, found);
            }
            var byKey = new LinkedHashMap<String, Placeholder>();
            for (Placeholder each : found) {
                Placeholder earlier = byKey.get(each.key());
                if (earlier == null || earlier.optional()) {
                    byKey.put(each.key(), each);
                }
            }
            return byKey;
        }
    }

    private static boolean endsSigil(int c) {
        return c <= ' ' || c > 'z' || c == ',';
    }

    private static boolean uses(Map<String, Placeholder> placeholders, Family family) {
        return placeholders.values().stream().anyMatch(each -> each.family() == family);
    }
}
