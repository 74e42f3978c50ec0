package porekey.match.place;

/**
 * A location as a place in a series: a line of a file, an index of an array, or the number of a row or widget.
 *
 * @param series the location without that number
 * @param number -1 where it has none
 */
public record NumberedPlace(String series, int number, boolean isLine) {
    private static final int MOST_DIGITS = 9;

    public boolean inSeriesWith(NumberedPlace other) {
        return series.hashCode() == other.series.hashCode() && series.equals(other.series);
    }

    static NumberedPlace of(String location) {
        Place place = Place.of(location);
        if (place.hasLine()) {
            return new NumberedPlace(place.path(), place.line(), true);
        }
        int from = -1;
        int to = -1;
        for (int start = 1, end; start < location.length(); start = end + 1) {
            end = start;
            while (end < location.length() && location.charAt(end) >= '0' && location.charAt(end) <= '9') {
                end++;
            }
            if (end > start
                    && end - start <= MOST_DIGITS
                    && (end == location.length() || !Character.isLetter(location.charAt(end)))) {
                char before = location.charAt(start - 1);
                if (before == '(' || before == '[' || (from < 0 && before == '_')) {
                    from = start;
                    to = end;
                }
            }
        }
        if (from < 0) {
            return new NumberedPlace(location, -1, false);
        }
        String series = location.substring(0, from) + '*' + location.substring(to);
        return new NumberedPlace(series, Integer.parseInt(location, from, to, 10), false);
    }
}
