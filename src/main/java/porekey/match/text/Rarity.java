package porekey.match.text;

/** Rare agreement counts more than common agreement. */
public final class Rarity {
    private Rarity() {}

    /** From 1 for what one entry has to 0 for what all have. */
    public static double of(int count, int total) {
        return count <= 1 && total > 0
                ? 1
                : Math.max(0, 1 - StrictMath.log(Math.max(1, count)) / StrictMath.log(total + 1.0));
    }
}
