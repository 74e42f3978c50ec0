package porekey.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.formats.po.PackMark;
import porekey.markup.Syntax;

/**
 * One string as a translator is given it.
 *
 * @param id that of its entry in the history
 * @param message with its key as the context and its source as the id, wherever the template has them
 * @param catalog empty where the project has only one
 * @param limit in characters; 0 for none
 * @param reference its finished text in the pack's reference language; empty for none
 * @param remarks what reviewers and earlier translators have said about it
 */
public record PackEntry(
        int id,
        PackMark mark,
        Message message,
        String catalog,
        Syntax syntax,
        int forms,
        int limit,
        @Nullable Start start,
        List<String> reference,
        List<String> remarks) {

    /**
     * A translation of another source to start from, patched where that is possible.
     *
     * @param own whether that source is this string's old one, and not just a similar string's
     */
    public record Start(String source, List<String> forms, boolean own) {
        String form(int index) {
            return forms.get(Math.min(index, forms.size() - 1));
        }
    }

    String key() {
        return Objects.requireNonNullElse(message.context(), "");
    }

    /** The source that a form translates. */
    String source(int form) {
        return form == 0 || message.plural() == null ? message.id() : message.plural();
    }

    /** What a format has no place of its own for, as lines for the translator to read. */
    List<String> guidance(String referenceLanguage) {
        var lines = new ArrayList<String>();
        if (!catalog.isEmpty()) {
            lines.add("Catalog: " + catalog);
        }
        if (limit > 0) {
            lines.add("At most " + limit + " characters");
        }
        if (start != null) {
            lines.add((start.own() ? "Old source: " : "Similar source: ") + start.source());
            start.forms().stream().distinct().forEach(form -> lines.add("Suggestion: " + form));
        }
        reference.stream().distinct().forEach(form -> lines.add("In " + referenceLanguage + ": " + form));
        remarks.forEach(remark -> lines.add("Note: " + remark));
        return lines;
    }
}
