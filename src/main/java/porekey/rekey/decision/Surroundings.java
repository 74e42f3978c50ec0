package porekey.rekey.decision;

import java.util.List;
import porekey.match.Unit;

/** The entries next to one entry in its file, in file order. */
public record Surroundings(List<Unit> before, List<Unit> after) {
    private static final int REACH = 2;

    public static Surroundings of(List<Unit> units, int index) {
        return new Surroundings(
                units.subList(Math.max(0, index - REACH), index),
                units.subList(index + 1, Math.min(units.size(), index + 1 + REACH)));
    }
}
