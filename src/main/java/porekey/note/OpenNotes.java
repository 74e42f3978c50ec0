package porekey.note;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A project's unresolved notes, as they were when they were read. */
public final class OpenNotes {
    public static final OpenNotes NONE = new OpenNotes(List.of());

    private final Map<Integer, List<Note>> byString;

    public OpenNotes(List<Note> oldestFirst) {
        byString = oldestFirst.stream().collect(Collectors.groupingBy(Note::string));
    }

    /** Those that bear on a string in one language, oldest first. */
    public List<Note> on(int string, @Nullable String language) {
        List<Note> all = byString.getOrDefault(string, List.of());
        return all.isEmpty()
                ? all
                : all.stream().filter(note -> note.concerns(language)).toList();
    }

    /** The texts that a pack in this language carries for a string. */
    public List<String> forPack(int string, @Nullable String language) {
        return on(string, language).stream()
                .filter(Note::forVendor)
                .map(Note::text)
                .toList();
    }
}
