package porekey.match.signal;

import java.util.List;

/** A direction from an entry. */
enum Direction {
    BEFORE(-1),
    AFTER(1);

    static final List<Direction> BOTH = List.of(BEFORE, AFTER);

    private final int step;

    Direction(int step) {
        this.step = step;
    }

    int step() {
        return step;
    }
}
