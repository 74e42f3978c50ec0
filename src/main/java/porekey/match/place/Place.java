package porekey.match.place;

/** A location, split into its path and its line. Lines are spelt {@code :35}, {@code (35)} or {@code - line 35}. */
public record Place(String path, int line) {
    static final int NO_LINE = -1;
    private static final String OLD_UNREAL = " - line ";

    public static Place of(String location) {
        boolean bracketed = location.endsWith(")");
        int end = location.length() - (bracketed ? 1 : 0);
        int start = end;
        while (start > 0 && location.charAt(start - 1) >= '0' && location.charAt(start - 1) <= '9') {
            start--;
        }
        String separator = bracketed ? "(" : location.startsWith(":", start - 1) ? ":" : OLD_UNREAL;
        int cut = start - separator.length();
        // In an Unreal asset path, a number in brackets is an index into an array.
        boolean index = bracketed && location.startsWith("/");
        if (start == end || end - start > 9 || cut <= 0 || index || !location.startsWith(separator, cut)) {
            return new Place(location, NO_LINE);
        }
        return new Place(location.substring(0, cut), Integer.parseInt(location, start, end, 10));
    }

    public boolean hasLine() {
        return line != NO_LINE;
    }
}
