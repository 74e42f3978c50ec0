package porekey.match.signal;

import java.util.List;

/** A direction from an entry. */
enum Side {
    BEFORE(-1),
    AFTER(1);

    static final List<Side> BOTH = List.of(BEFORE, AFTER);

    private final int step;

    Side(int step) {
        this.step = step;
    }

    int step() {
        return step;
    }
}
