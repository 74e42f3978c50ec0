package porekey.run.submit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.problem.Rejection;
import porekey.request.QueryWords;

/** The fields of a multipart form. One that is empty, as a browser sends it when nothing was chosen, is missing. */
final class RunForm {
    private static final int LONGEST_WORD = 200;

    private final Map<String, Collection<FormValue>> fields;
    private final Set<String> read = new TreeSet<>();

    RunForm(@Nullable MultipartFormDataInput input) {
        fields = input == null ? Map.of() : input.getValues();
        if (fields.keySet().stream().anyMatch(Objects::isNull)) {
            throw Rejection.invalid("A part of the form has no name.");
        }
    }

    @Nullable
    String text(String field) {
        FormValue value = single(field);
        if (value != null && (value.isFileItem() || value.getValue().length() > LONGEST_WORD)) {
            throw Rejection.invalid(field + " takes a word, not a file.");
        }
        return value == null ? null : value.getValue();
    }

    boolean flag(String field) {
        return QueryWords.flag(field, text(field), false);
    }

    @Nullable
    InputFile file(String field) {
        FormValue value = single(field);
        if (value == null) {
            return null;
        } else if (field.equals("rules") && !value.isFileItem()) {
            return InputFile.of(field, value.getValue().getBytes(StandardCharsets.UTF_8));
        }
        return named(sentFile(field, value));
    }

    List<Submission.SentFile> sentFiles(String field) {
        return values(field).stream().map(value -> sentFile(field, value)).toList();
    }

    /** Files that are named by the paths of their outputs. */
    List<InputFile> outputs(String field) {
        return sentFiles(field).stream().map(RunForm::named).toList();
    }

    List<String> texts(String field) {
        if (values(field).stream().anyMatch(FormValue::isFileItem)) {
            throw Rejection.invalid(field + " takes text, not a file.");
        }
        return values(field).stream().map(FormValue::getValue).toList();
    }

    private static InputFile named(Submission.SentFile sentFile) {
        InputFile file = InputFile.of(sentFile.file());
        return new InputFile(sentFile.name(), sentFile.name(), file.size(), file.content());
    }

    /** A misspelt option that changed nothing would mislead. */
    void rejectUnreadFields() {
        for (String field : new TreeSet<>(fields.keySet())) {
            if (!read.contains(field)) {
                throw Rejection.invalid(
                        "There is no field '" + field + "'. The fields are " + String.join(", ", read) + ".");
            }
        }
    }

    private static Submission.SentFile sentFile(String field, FormValue value) {
        if (!value.isFileItem() || Objects.toString(value.getFileName(), "").isEmpty()) {
            throw Rejection.invalid(field + " must be a file with a name, as in curl -F " + field + "=@Game.po.");
        } else if (value.getFileName().chars().anyMatch(Character::isISOControl)) {
            throw Rejection.invalid("The name of a file in " + field + " holds a control character. Rename it.");
        }
        Path file = value.getFileItem().getFile();
        // Browsers send a quote in a file's name this way.
        return new Submission.SentFile(file, value.getFileName().replace("%22", "\""));
    }

    private @Nullable FormValue single(String field) {
        List<FormValue> values = values(field);
        if (values.size() > 1) {
            throw Rejection.invalid(field + " may be given only once.");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    private List<FormValue> values(String field) {
        read.add(field);
        return fields.getOrDefault(field, List.of()).stream()
                .filter(value -> !isEmpty(value))
                .toList();
    }

    private static boolean isEmpty(FormValue value) {
        return value.isFileItem()
                ? Objects.toString(value.getFileName(), "").isEmpty()
                        && InputFile.of(value.getFileItem().getFile()).size() == 0
                : value.getValue().isEmpty();
    }
}
