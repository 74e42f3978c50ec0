package porekey.match.pass;

import porekey.match.Link;
import porekey.match.Setting;

/**
 * Applies a rule set's margin to links that were made at the standard one. Each link is an anchor for the next, so
 * making them at another margin would change every score, and a stricter rule set could finish more.
 */
final class Margin {
    private Margin() {}

    static void apply(int margin, Links links) {
        int standard = Setting.MARGIN.standard();
        for (int fresh = 0; margin != standard && fresh < links.size(); fresh++) {
            Link link = links.get(fresh);
            boolean sure = links.lead(fresh) >= margin;
            if (margin > standard && !sure && link.verdict() == Link.Verdict.LINKED) {
                links.set(fresh, LinkBuilder.as(Link.Verdict.OPEN, link));
            } else if (margin < standard && sure && link.verdict() != Link.Verdict.NEW_USE) {
                links.set(fresh, LinkBuilder.as(Link.Verdict.LINKED, link));
            }
        }
    }
}
