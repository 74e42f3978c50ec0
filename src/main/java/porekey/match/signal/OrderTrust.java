package porekey.match.signal;

/**
 * What the anchors around each new entry say of the order of the files, from 0 to 1. It is local, since one part of a
 * file may keep its order while another is sorted by random keys.
 */
final class OrderTrust {
    /** In entries: about the size of a dialog or a table row, within which exporters reorder. */
    static final int NEARBY = 12;

    /** How many anchors on each side of an entry are heard. */
    private static final int WINDOW = 12;
    /** With this share of its anchors slightly out of place, a file counts as sorted anew within its small groups. */
    private static final float RESORTED = 0.15f;

    /** In a file of up to this many entries, everything is near by chance. */
    private static final float SMALL_FILE = 6f * NEARBY;
    /** A smaller share of agreeing anchors can be chance. */
    private static final float CHANCE = 0.3f;
    /** An anchor or two out of place in a window still earn full trust. */
    private static final float FORGIVING = 1.15f;

    private final float[] near;
    private final float[] next;
    private final float[] exact;

    OrderTrust(Pairs pairs, EntryOrder old) {
        int[] anchors = pairs.anchors();
        // Running totals of the anchors that follow the same one in both files, and of those that only nearly do.
        var held = new int[anchors.length + 1];
        var jostled = new int[anchors.length + 1];
        for (int i = 1; i < anchors.length; i++) {
            int own = pairs.oldOf(anchors[i]);
            int last = pairs.oldOf(anchors[i - 1]);
            boolean follows = old.anchor(own, Direction.BEFORE) == last;
            held[i + 1] = held[i] + (follows ? 1 : 0);
            jostled[i + 1] = jostled[i] + (!follows && Math.abs(old.rank(own) - old.rank(last)) <= NEARBY ? 1 : 0);
        }
        float beyondChance = Math.max(0, 1 - SMALL_FILE / (old.order().length + 1));
        // A file that was sorted anew can look untouched wherever all but the anchors are twins.
        float calm = Math.max(0, 1 - beyondChance * jostled[anchors.length] / (RESORTED * anchors.length + 1));

        near = new float[pairs.fresh().size()];
        next = new float[near.length];
        exact = new float[near.length];
        for (int entry = 0, ahead = 0; entry < near.length; entry++) {
            ahead += ahead < anchors.length && anchors[ahead] < entry ? 1 : 0;
            int from = Math.min(anchors.length, Math.max(1, ahead - WINDOW));
            int to = Math.min(anchors.length, ahead + WINDOW);
            int inPlace = held[to] - held[from];
            float nearly = beyondChance * (jostled[to] - jostled[from]);
            next[entry] = trust(inPlace, to - from);
            near[entry] = trust(inPlace + nearly, to - from);
            exact[entry] = calm / (1 + (to - from - inPlace) / 2f + nearly);
        }
    }

    /** That entries which were near each other still are. */
    float near(int entry) {
        return near[entry];
    }

    /** That they still follow each other. */
    float next(int entry) {
        return next[entry];
    }

    /** That none at all is out of place. Only then does the exact position tell neighbouring twins apart. */
    float exact(int entry) {
        return exact[entry];
    }

    /** Two more anchors count as if they disagreed, so that a handful proves little. */
    private static float trust(float agreeing, int all) {
        float share = agreeing / (all + 2);
        return share < CHANCE ? 0 : Math.min(1, share * FORGIVING);
    }
}
