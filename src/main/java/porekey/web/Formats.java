package porekey.web;

import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** How templates spell numbers, sizes and times. */
@TemplateExtension
final class Formats {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Formats() {}

    static String grouped(Number number) {
        return String.format(Locale.ROOT, "%,d", number.longValue());
    }

    /** As "1 entry" or "1,200 entries". */
    static String counted(Number number, String one, String several) {
        return grouped(number) + " " + (number.longValue() == 1 ? one : several);
    }

    static String signed(Number number) {
        return (number.longValue() > 0 ? "+" : "") + grouped(number).replace('-', '−');
    }

    static String asBytes(Number number) {
        double bytes = number.doubleValue();
        return bytes < 1 << 20
                ? grouped(Math.ceil(bytes / (1 << 10))) + " KB"
                : String.format(Locale.ROOT, "%,.1f MB", bytes / (1 << 20));
    }

    /** Until the page's script puts it into the reader's zone. */
    static String utc(Instant moment) {
        return UTC.format(moment);
    }

    static <T> List<T> atMost(List<T> list, int count) {
        return list.subList(0, Math.min(count, list.size()));
    }

    static <T> List<T> after(List<T> list, int count) {
        return list.subList(Math.min(count, list.size()), list.size());
    }

    static RawString selected(String chosen, Object option) {
        return new RawString(chosen.equals(option.toString()) ? "selected" : "");
    }

    static RawString current(String shown, String tab) {
        return new RawString(shown.equals(tab) ? "aria-current=\"page\"" : "");
    }
}
