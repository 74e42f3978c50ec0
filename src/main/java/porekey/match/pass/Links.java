package porekey.match.pass;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import porekey.match.Link;
import porekey.match.signal.Pairs;

/** The link of each new entry, as the passes make them. Threads may work on different entries, but only one may pair. */
final class Links {
    /** The lead of a link that no margin puts in doubt. */
    static final int BEYOND_DOUBT = Integer.MAX_VALUE;

    private final Pairs pairs;
    private final Link[] links;
    private final int[] leads;
    private final BitSet stated = new BitSet();

    Links(Pairs pairs) {
        this.pairs = pairs;
        links = new Link[pairs.fresh().size()];
        leads = new int[links.length];
        Arrays.fill(links, Link.NONE);
    }

    List<Link> all() {
        return List.of(links);
    }

    int size() {
        return links.length;
    }

    Link get(int fresh) {
        return links[fresh];
    }

    /** The highest margin at which the entry is surely its first candidate; 0 if there is none. */
    int lead(int fresh) {
        return leads[fresh];
    }

    boolean isStated(int fresh) {
        return stated.get(fresh);
    }

    void set(int fresh, Link link) {
        set(fresh, link, 0);
    }

    void set(int fresh, Link link, int lead) {
        links[fresh] = link;
        leads[fresh] = lead;
    }

    /** Also takes the first candidate away from other entries, and makes the two an anchor for the signals. */
    void pair(int fresh, Link link, int lead) {
        set(fresh, link, lead);
        pairs.link(fresh, link.candidates().get(0).old());
    }

    /** Ends a round: from now on, scores count the anchors that it made. */
    void publish() {
        pairs.publish();
    }

    /** Pairs on the user's word. */
    void state(int fresh, Link link) {
        pair(fresh, link, BEYOND_DOUBT);
        stated.set(fresh);
    }
}
