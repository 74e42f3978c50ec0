package porekey.history;

import java.util.List;
import porekey.match.Link;

/**
 * What a comparison found for one version. A sure link has the version itself as its first candidate, under its old
 * key; after an unsure one the version reads its candidates' texts.
 *
 * @param link its candidates are named by the ids of their {@link KnownEntry entries}
 * @param twins all old entries with the same source, where context does not pick among them. Twins share the list.
 */
public record StringLink(int comparison, int version, Link link, List<KnownEntry> twins) {
    /** Whether it leaves no choice. */
    public boolean isSure() {
        return link.verdict() == Link.Verdict.LINKED && link.contenders() == 1;
    }
}
