package porekey.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Warning;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogCounts;
import porekey.rekey.output.FileResult;

/**
 * The whole result, for programs. Fields may be added; {@link #FORMAT} rises only if one changes its meaning. The long
 * lists are iterators, so that each element is made as it is written.
 */
record JsonReport(
        int format,
        Template template,
        int pending,
        List<Warning> warnings,
        List<Refused> refused,
        List<Learned> learned,
        @JsonInclude(Include.NON_EMPTY) List<Catalog> catalogs,
        Iterator<Output> files,
        Iterator<JsonQuestion> review) {
    private static final int FORMAT = 1;

    record Template(String name, String dialect, int entries) {}

    record Refused(String path, @JsonUnwrapped Warning problem) {}

    record Learned(String field, String from, String to, int entries) {}

    record Catalog(String name, String output, Map<String, Integer> counts) {}

    record Output(
            String path,
            @Nullable String language,
            Map<String, Integer> counts,
            Map<String, Long> words,
            List<Warning> warnings,
            Iterator<JsonEntry> entries,
            Iterator<JsonEntry.Origin> orphans) {}

    static void write(Result result, OutputStream out) throws IOException {
        JsonMapper.builder()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .build()
                .writer(new ElementALine())
                .writeValue(out, of(result));
        out.write('\n');
    }

    private static JsonReport of(Result result) {
        return new JsonReport(
                FORMAT,
                new Template(
                        result.templates().name(),
                        result.templates().dialect().name().toLowerCase(Locale.ROOT),
                        result.size()),
                result.pendingCount(),
                result.warnings(),
                result.refused().stream()
                        .map(each -> new Refused(each.path(), each.problem()))
                        .toList(),
                result.changes().stream()
                        .map(each -> new Learned(each.field(), each.from(), each.to(), each.entries()))
                        .toList(),
                CatalogCounts.of(result.files()).stream()
                        .map(each -> new Catalog(
                                each.template().name(),
                                each.template().placement().output(),
                                each.counts()))
                        .toList(),
                result.files().stream().map(file -> output(result, file)).iterator(),
                result.pending()
                        .mapToObj(id -> JsonQuestion.of(result.item(id)))
                        .iterator());
    }

    private static Output output(Result result, FileResult file) {
        return new Output(
                file.path(),
                file.language(),
                file.counts().asMap(),
                WordCounts.of(result, file).asMap(),
                file.warnings(),
                IntStream.range(0, result.size())
                        .mapToObj(item -> JsonEntry.of(new ReportRow(result, file, item)))
                        .iterator(),
                file.orphans().stream()
                        .map(orphan -> JsonEntry.Origin.of(orphan.offer(), true, null))
                        .iterator());
    }

    /** Nearly as small as no layout at all, and open to grep and diff. */
    private static final class ElementALine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final Set<String> LISTS =
                Set.of("warnings", "refused", "learned", "catalogs", "files", "entries", "orphans", "review");

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            JsonStreamContext around = json.getOutputContext().getParent();
            json.writeRaw(around.inArray() && LISTS.contains(around.getParent().getCurrentName()) ? "{\n" : "{");
        }
    }
}
