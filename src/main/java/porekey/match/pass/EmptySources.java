package porekey.match.pass;

import java.util.List;
import porekey.match.Link;
import porekey.match.signal.Pairs;

/** An empty source gives a person nothing to judge. It keeps a sure link to a live entry, and has no other candidate. */
final class EmptySources {
    private EmptySources() {}

    static void settle(Pairs pairs, Links links) {
        for (int fresh = 0; fresh < links.size(); fresh++) {
            if (pairs.fresh(fresh).source().isEmpty()) {
                Link link = links.get(fresh);
                boolean sure = link.verdict() == Link.Verdict.LINKED
                        && link.contenders() == 1
                        && !pairs.isObsolete(link.candidates().get(0).old());
                links.set(
                        fresh,
                        sure
                                ? new Link(
                                        link.verdict(),
                                        List.of(link.candidates().get(0)),
                                        1)
                                : Link.NONE);
            }
        }
    }
}
