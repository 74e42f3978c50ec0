package porekey.rekey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * The manual's three-way merge, done the plain way: it is told which string each entry is, and what each drop was made
 * from. A text that starts with "?" is fuzzy.
 */
final class PlainProject {
    private sealed interface Event {}

    private record Delivered(String text, String base) implements Event {}

    private record Decided(long batch, String text) implements Event {}

    /** The text is empty for none. */
    record Cell(String text, boolean conflict) {}

    private final Map<String, List<Event>> events = new HashMap<>();

    /** Both by string and source. */
    void deliver(Map<String, String> drop, Map<String, String> base) {
        drop.forEach((key, text) -> events.computeIfAbsent(key, each -> new ArrayList<>())
                .add(new Delivered(text, base.getOrDefault(key, ""))));
    }

    void decide(long batch, String key, String text) {
        events.computeIfAbsent(key, each -> new ArrayList<>()).add(new Decided(batch, text));
    }

    void undo(long batch) {
        events.values()
                .forEach(each -> each.removeIf(event -> event instanceof Decided decided && decided.batch() == batch));
    }

    Cell cell(String key) {
        String text = "";
        boolean decided = false;
        var former = new HashSet<String>();
        var rivals = new HashSet<String>();
        for (Event event : events.getOrDefault(key, List.of())) {
            if (event instanceof Decided decision) {
                former.add(text);
                text = decision.text();
                decided = true;
                rivals.clear();
                continue;
            }
            String delivered = ((Delivered) event).text();
            String base = ((Delivered) event).base();
            boolean fuzzy = delivered.startsWith("?");
            // A base that the project passed over, or that an undo took back, is no sign that it has moved on.
            boolean movedOn = !text.equals(base) && former.contains(base);
            if (delivered.isEmpty() || delivered.equals(base) || (fuzzy && (decided || isFinished(text)))) {
                continue;
            } else if (delivered.equals(text)) {
                rivals.remove(base);
            } else if (rivals.remove(base) || former.contains(delivered)) {
                rivals.add(delivered);
            } else if (decided || text.isEmpty() || !movedOn || (!fuzzy && text.startsWith("?"))) {
                former.add(text);
                text = delivered;
                decided = false;
                rivals.removeIf(rival -> rival.equals(delivered) || (!fuzzy && rival.startsWith("?")));
            } else {
                rivals.add(delivered);
            }
        }
        return new Cell(text, !rivals.isEmpty());
    }

    private static boolean isFinished(String text) {
        return !text.isEmpty() && !text.startsWith("?");
    }
}
