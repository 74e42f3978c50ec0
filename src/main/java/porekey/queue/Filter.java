package porekey.queue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.history.Reason;
import porekey.match.Edit;
import porekey.note.OpenNotes;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.request.QueryWords;

/**
 * Which entries are wanted. Every part that is set must hold, and those about a file must hold in the same file.
 *
 * @param edit how the best candidate's source differs
 * @param file the path of one output
 * @param language a BCP 47 tag, which several outputs may have
 * @param folder a folder that holds one of the entry's locations, at any depth
 * @param text found in any case in the key, source, locations or translation, an old source, or any candidate
 * @param group the id of a {@link Group}
 */
public record Filter(
        @Nullable CountedEntries outcome,
        @Nullable Reason reason,
        Edit.@Nullable Kind edit,
        @Nullable Integer minScore,
        @Nullable Integer maxScore,
        @Nullable String file,
        @Nullable String language,
        @Nullable String catalog,
        @Nullable String folder,
        @Nullable String text,
        @Nullable String group,
        @Nullable NoteFilter note) {

    static final Filter ALL_OPEN = read(name -> null).open();

    /** For a list that notes have no bearing on. */
    public static Filter read(Function<String, @Nullable String> query) {
        return read(name -> name.equals("note") ? null : query.apply(name), () -> OpenNotes.NONE);
    }

    /** From a query's parameters, by name. One that is missing or empty is not set. */
    public static Filter read(Function<String, @Nullable String> query, Supplier<OpenNotes> notes) {
        Function<String, @Nullable String> word = name -> {
            String value = query.apply(name);
            return value == null || value.isEmpty() ? null : value;
        };
        // What is pasted into a field often brings a space along.
        Function<String, @Nullable String> typed = name -> {
            String value = query.apply(name);
            return value == null || value.isBlank() ? null : value.strip();
        };
        NoteFilter.Kind note = QueryWords.choice("note", word.apply("note"), NoteFilter.Kind.class);
        return new Filter(
                QueryWords.choice("outcome", word.apply("outcome"), CountedEntries.class),
                QueryWords.choice("reason", word.apply("reason"), Reason.class),
                QueryWords.choice("edit", word.apply("edit"), Edit.Kind.class),
                QueryWords.number("minScore", word.apply("minScore")),
                QueryWords.number("maxScore", word.apply("maxScore")),
                word.apply("file"),
                word.apply("language"),
                word.apply("catalog"),
                typed.apply("folder"),
                typed.apply("q"),
                word.apply("group"),
                note == null ? null : new NoteFilter(note, notes.get()));
    }

    /** The parameters that {@link #read} takes, less those that are not set. */
    public Map<String, String> parameters() {
        var parameters = new LinkedHashMap<String, String>();
        BiConsumer<String, @Nullable Object> put = (name, value) -> {
            if (value != null) {
                parameters.put(name, value instanceof Enum<?> constant ? QueryWords.of(constant) : value.toString());
            }
        };
        put.accept("outcome", outcome);
        put.accept("reason", reason);
        put.accept("edit", edit);
        put.accept("minScore", minScore);
        put.accept("maxScore", maxScore);
        put.accept("file", file);
        put.accept("language", language);
        put.accept("catalog", catalog);
        put.accept("folder", folder);
        put.accept("q", text);
        put.accept("group", group);
        put.accept("note", note == null ? null : note.kind());
        return parameters;
    }

    /** The same, among the entries that wait for a person. */
    public Filter open() {
        return new Filter(
                CountedEntries.PENDING,
                reason,
                edit,
                minScore,
                maxScore,
                file,
                language,
                catalog,
                folder,
                text,
                group,
                note);
    }

    public Filter inGroup(@Nullable String id) {
        return new Filter(outcome, reason, edit, minScore, maxScore, file, language, catalog, folder, text, id, note);
    }

    /** The outputs that it is about. A path, language or catalog that the run lacks is rejected, not taken as "nothing to do". */
    public List<FileResult> files(Result result) {
        if (catalog != null && result.templates().indexOf(catalog) < 0) {
            throw Rejection.invalid("This run has no catalog " + Quote.of(catalog) + ".");
        }
        List<FileResult> files = result.files().stream()
                .filter(each -> file == null || file.equals(each.path()))
                .filter(each -> language == null || language.equalsIgnoreCase(each.language()))
                .toList();
        if (files.isEmpty()) {
            throw Rejection.invalid("No file of this run fits. Its files are "
                    + result.files().stream()
                            .map(each -> each.path() + (each.language() == null ? "" : " (" + each.language() + ")"))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return files;
    }

    boolean asksAboutCandidate() {
        return edit != null || minScore != null || maxScore != null || group != null;
    }
}
