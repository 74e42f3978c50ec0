package porekey.match.signal;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import porekey.match.Matching;
import porekey.match.text.NameParts;

/**
 * How the keys or paths of the old export are spelt in the new one, learned from the anchors. Each old prefix becomes
 * what most anchors under it say; what no anchor covers has its words replaced.
 */
final class Renames {
    /** So many anchors that agree are no chance. */
    private static final int PROOF = 3;

    /** Edits are seldom this many times as common as texts that stayed. */
    private static final int DOUBTS_PER_VOTE = 4;

    private final Prefix root = new Prefix();
    private final Map<String, Tally> words = new HashMap<>();
    private final IntSet wordHashCodes = new IntOpenHashSet();

    /** The key or path of one anchor, before and after. */
    record Example(String old, String fresh) {
        // Written out because a record's own methods cost a short run tens of milliseconds to set up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Example that && old.equals(that.old) && fresh.equals(that.fresh);
        }

        @Override
        public int hashCode() {
            return 31 * old.hashCode() + fresh.hashCode();
        }
    }

    /**
     * An old key or path as the new export would spell it.
     *
     * @param likely by the renames that even one anchor suggests
     * @param proven by those that several anchors agree on
     */
    record Spellings(String likely, String proven) {}

    private record Prediction(String text, boolean isProven) {}

    /** What the anchors under one old prefix say it became. */
    private static final class Prefix {
        private final Map<String, Prefix> children = new HashMap<>(2);
        private final Tally became = new Tally();
    }

    private static final class Tally {
        private final Map<String, Integer> votes = new HashMap<>(2);
        private String leader = "";
        private int lead;
        private int total;
        private int doubts;

        void add(String vote) {
            int count = votes.merge(vote, 1, Integer::sum);
            total++;
            if (count > lead) {
                leader = vote;
                lead = count;
            }
        }

        boolean holds(boolean proven) {
            return !refuted() && (proven ? lead >= PROOF && isNearlyUnanimous() : lead * 2 > total);
        }

        /** Nine of ten, since a few entries leave any folder on their own. */
        boolean isNearlyUnanimous() {
            return lead * 10L >= total * 9L;
        }

        boolean refuted() {
            return doubts > (long) DOUBTS_PER_VOTE * lead;
        }
    }

    /** The examples must include those that did not change, which vote against a rename. */
    Renames(List<Example> examples) {
        var replaced = new HashMap<String, Tally>();
        for (Example example : examples) {
            if (!example.old().equals(example.fresh())) {
                learn(example, replaced);
            }
        }
        replaced.values().removeIf(tally -> tally.lead < 2);
        for (Example example : isEmpty() ? List.<Example>of() : examples) {
            if (example.old().equals(example.fresh())) {
                confirm(example.old());
            }
        }
        replaced.keySet().forEach(word -> wordHashCodes.add(word.hashCode()));
        for (Example example : replaced.isEmpty() ? List.<Example>of() : examples) {
            if (NameParts.mayHaveWord(example.old(), wordHashCodes)) {
                countSurvivors(example, replaced);
            }
        }
        replaced.forEach((word, tally) -> {
            if (tally.isNearlyUnanimous() && !word.chars().allMatch(Character::isDigit)) {
                words.put(word, tally);
            }
        });
    }

    /**
     * Notes that an old key, once renamed, names an entry with a new text. Where that is the rule, a block was removed
     * and one like it added, and the few anchors between them are chance.
     */
    void doubt(String old) {
        Prefix prefix = root;
        for (String token : NameParts.of(old)) {
            prefix = prefix == null ? null : prefix.children.get(token);
            if (prefix != null) {
                prefix.became.doubts++;
            }
            Tally replaced = words.get(NameParts.word(token));
            if (replaced != null) {
                replaced.doubts++;
            }
        }
    }

    /** Whether none was learned, so that everything is spelt as it was. */
    boolean isEmpty() {
        return root.children.isEmpty();
    }

    Spellings spellings(String old) {
        Prediction likely = predict(old, false, null);
        return new Spellings(
                likely.text(),
                likely.isProven() ? likely.text() : predict(old, true, null).text());
    }

    /** The renames that explain at least two of these links. */
    List<Matching.Change> changes(String field, List<Example> links) {
        var counts = new LinkedHashMap<Example, Integer>();
        for (Example link : links) {
            var used = new LinkedHashSet<Example>();
            if (!link.old().equals(link.fresh())
                    && predict(link.old(), false, used).text().equals(link.fresh())) {
                used.forEach(rename -> counts.merge(rename, 1, Integer::sum));
            }
        }
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 1)
                .map(count -> new Matching.Change(
                        field, count.getKey().old(), count.getKey().fresh(), count.getValue()))
                .toList();
    }

    private Prediction predict(String old, boolean proven, @Nullable Set<Example> used) {
        if (isEmpty()) {
            return new Prediction(old, true);
        }
        boolean mayHaveWords = !words.isEmpty() && NameParts.mayHaveWord(old, wordHashCodes);
        var result = new StringBuilder(old.length() + 16);
        Prefix prefix = root;
        boolean guessed = override(result, prefix, proven, used);
        for (int start = 0, end; start < old.length(); start = end) {
            if (prefix == null && !mayHaveWords) {
                result.append(old, start, old.length());
                break;
            }
            end = NameParts.end(old, start);
            String token = old.substring(start, end);
            String word = mayHaveWords ? NameParts.word(token) : "";
            Tally tally = words.get(word);
            String replacement = tally == null || tally.refuted() ? null : tally.leader;
            result.append(replacement == null ? token : replacement + token.substring(word.length()));
            if (replacement != null && used != null) {
                used.add(new Example(word, replacement));
            }
            prefix = prefix == null ? null : prefix.children.get(token);
            guessed |= prefix != null && override(result, prefix, proven, used);
        }
        return new Prediction(result.toString(), !guessed);
    }

    /** Puts what the prefix became in its place. True if that changed it without proof. */
    private static boolean override(StringBuilder result, Prefix prefix, boolean proven, @Nullable Set<Example> used) {
        String leader = prefix.became.leader;
        if (!prefix.became.holds(proven) || leader.contentEquals(result)) {
            return false;
        }
        if (used != null) {
            used.add(shortened(result.toString(), leader));
        }
        result.setLength(0);
        result.append(leader);
        return !prefix.became.holds(true);
    }

    /** Both prefixes from one word before they differ, as a person would name the rename. */
    private static Example shortened(String old, String fresh) {
        int kept = 0;
        for (int start = 0, end; start < old.length(); start = end) {
            end = NameParts.end(old, start);
            if (!fresh.regionMatches(start, old, start, end - start)) {
                break;
            }
            kept = start;
        }
        String from = old.substring(kept);
        String to = fresh.substring(kept);
        boolean sameEnd = from.substring(NameParts.word(from).length())
                .equals(to.substring(NameParts.word(to).length()));
        return sameEnd && !NameParts.word(from).isEmpty()
                ? new Example(NameParts.word(from), NameParts.word(to))
                : new Example(from, to);
    }

    private void learn(Example example, Map<String, Tally> replaced) {
        List<String> old = NameParts.of(example.old());
        List<String> fresh = NameParts.of(example.fresh());
        int[] became = NameParts.align(old, fresh);
        var ends = new int[fresh.size() + 1];
        for (int j = 0; j < fresh.size(); j++) {
            ends[j + 1] = ends[j] + fresh.get(j).length();
        }
        // An Unreal path names its asset twice, which must not pass for two anchors that agree.
        var votes = new HashMap<String, String>(2);
        Prefix prefix = root;
        for (int i = 0; i <= old.size(); i++) {
            if (became[i] >= 0) {
                prefix.became.add(example.fresh().substring(0, ends[became[i]]));
            }
            if (i < old.size()) {
                prefix = prefix.children.computeIfAbsent(old.get(i), token -> new Prefix());
                boolean oneForOne = became[i] >= 0 && became[i + 1] == became[i] + 1;
                String word = NameParts.word(old.get(i));
                if (oneForOne && !word.isEmpty() && !word.equals(NameParts.word(fresh.get(became[i])))) {
                    votes.putIfAbsent(word, NameParts.word(fresh.get(became[i])));
                }
            }
        }
        votes.forEach((word, vote) ->
                replaced.computeIfAbsent(word, each -> new Tally()).add(vote));
    }

    private void confirm(String unchanged) {
        Prefix prefix = root;
        for (int end = 0; prefix != null; ) {
            prefix.became.add(unchanged.substring(0, end));
            int start = end;
            end = NameParts.end(unchanged, start);
            prefix = start == end ? null : prefix.children.get(unchanged.substring(start, end));
        }
    }

    /** A word that is still there in an anchor's new spelling votes against its replacement. */
    private static void countSurvivors(Example example, Map<String, Tally> replaced) {

        var heard = new HashSet<Tally>(2);
        for (String token : NameParts.of(example.old())) {
            Tally tally = replaced.get(NameParts.word(token));
            if (tally != null
                    && (example.old().equals(example.fresh())
                            || NameParts.of(example.fresh()).contains(token))
                    && heard.add(tally)) {
                tally.total++;
            }
        }
    }
}
