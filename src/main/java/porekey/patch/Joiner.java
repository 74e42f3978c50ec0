package porekey.patch;

import java.util.List;
import java.util.regex.Pattern;
import porekey.markup.WordList;

/** Puts the translations of several entries together as a new source has put their sources together. */
public final class Joiner {
    /** What can be copied from between two sources into any language. */
    private static final Pattern GLUE = Pattern.compile("(?:[\\s,;:.!|/•*–—-]|<br ?/?>|\\[CR]){1,20}");

    private static final Pattern BETWEEN_SENTENCES = Pattern.compile("[\\n.!?:。！？]|<br|\\[CR]");

    private Joiner() {}

    /** The members, at least one, are in the order of the joined source. */
    public static Passage join(List<Passage> members, String joined) {
        var words = new WordList(joined);
        var source = new StringBuilder();
        var translation = new StringBuilder();
        boolean sure = true;
        int next = 0;
        String tail = null;
        for (Passage member : members) {
            var own = new WordList(member.source());
            int at = words.indexOf(own, next);
            boolean found = at >= 0;
            if (tail != null) {
                boolean adjacent = at == next && next > 0;
                String gap = adjacent
                        ? joined.substring(
                                words.get(at - 1).end(), words.get(at).start())
                        : "";
                String glue = glue(
                        gap,
                        tail,
                        found ? member.source().substring(0, own.get(0).start()) : "");
                boolean unspaced = Typography.isUnspaced(member.translation()) && glue.equals(" ");
                source.append(glue);
                translation.append(unspaced ? "" : glue);
                sure &= BETWEEN_SENTENCES.matcher(gap).find();
            }
            source.append(member.source().strip());
            translation.append(member.translation().strip());
            sure &= member.sure();
            next = found ? at + own.size() : next;
            tail = found ? member.source().substring(own.get(own.size() - 1).end()) : "";
        }
        return new Passage(source.toString(), translation.toString(), sure);
    }

    /** What stands between two members' words, less the signs that they had themselves. */
    private static String glue(String gap, String tail, String head) {
        String rest = gap.startsWith(tail.stripTrailing())
                ? gap.substring(tail.stripTrailing().length())
                : "";
        rest = rest.endsWith(head.stripLeading())
                ? rest.substring(0, rest.length() - head.stripLeading().length())
                : "";
        return GLUE.matcher(rest).matches() ? rest : gap.contains("\n") ? "\n" : " ";
    }
}
