package porekey.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.Decision;
import porekey.history.OfferedText;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.CatalogCounts;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/** The whole result, for programs. Fields may be added; {@link #FORMAT} rises only if one changes its meaning. */
final class JsonReport {
    private static final int FORMAT = 1;

    private interface Fields<T> {
        void write(T value) throws IOException;
    }

    private final Result result;
    private final JsonGenerator json;

    private JsonReport(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json;
    }

    static void write(Result result, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            new JsonReport(result, json).report();
            json.writeRaw('\n');
        }
    }

    private void report() throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeObjectFieldStart("template");
        json.writeStringField("name", result.templates().name());
        json.writeStringField("dialect", result.templates().dialect().name().toLowerCase(Locale.ROOT));
        json.writeNumberField("entries", result.size());
        json.writeEndObject();
        json.writeNumberField("pending", result.pendingCount());
        lines("warnings", result.warnings(), this::warning);
        lines("refused", result.refused(), refused -> {
            json.writeStringField("path", refused.path());
            warning(refused.problem());
        });
        lines("learned", result.changes(), change -> {
            json.writeStringField("field", change.field());
            json.writeStringField("from", change.from());
            json.writeStringField("to", change.to());
            json.writeNumberField("entries", change.entries());
        });
        if (result.templates().hasCatalogs()) {
            lines("catalogs", CatalogCounts.of(result.files()), catalog -> {
                json.writeStringField("name", catalog.template().name());
                json.writeStringField("output", catalog.template().placement().output());
                numbers("counts", catalog.counts());
            });
        }
        lines("files", result.files(), this::file);
        lines("review", result.pending().boxed().toList(), id -> item(result.item(id)));
        json.writeEndObject();
    }

    private void file(FileResult file) throws IOException {
        json.writeStringField("path", file.path());
        json.writeStringField("language", file.language());
        numbers("counts", file.counts().asMap());
        numbers("words", WordCounts.of(result, file).asMap());
        lines("warnings", file.warnings(), this::warning);
        lines("entries", ReportRow.all(result, file), this::row);
        lines("orphans", file.orphans(), orphan -> offer(orphan.offer(), true));
    }

    private void row(ReportRow row) throws IOException {
        Cell cell = row.cell();
        json.writeNumberField("id", row.item());
        catalog(row.entry());
        json.writeStringField("key", row.entry().key());
        json.writeStringField("source", row.source());
        optional("plural", row.plural());
        json.writeStringField("outcome", cell.outcome().label());
        optional("reason", cell.pending() ? row.remark() : null);
        strings("translation", cell.forms());
        flag("fuzzy", cell.fuzzy());
        flag("retranslate", cell.retranslate());
        flag("patchedByRule", cell.patchedByRule());
        flag("identical", row.file().identical(row.item()));
        OfferedText origin = cell.origin();
        if (origin != null) {
            json.writeObjectFieldStart("origin");
            offer(origin, !cell.outcome().translated());
            evidence(row.evidence());
            json.writeEndObject();
        }
        Decision decision = cell.decision();
        if (decision != null) {
            json.writeObjectFieldStart("decision");
            json.writeNumberField("id", decision.id());
            json.writeStringField("action", decision.action().label());
            json.writeStringField("actor", decision.actor());
            json.writeStringField("at", decision.at().toString());
            json.writeEndObject();
        }
        objects("findings", cell.findings(), finding -> {
            json.writeStringField("code", finding.code());
            json.writeStringField("message", finding.message());
        });
    }

    private void offer(OfferedText offer, boolean withText) throws IOException {
        catalog(offer.entry());
        json.writeStringField("key", offer.entry().key());
        json.writeStringField("source", offer.entry().source());
        json.writeStringField("file", offer.file());
        json.writeNumberField("line", offer.line());
        if (withText) {
            strings("translation", offer.translation().forms());
        }
        Translation.Damage damage = offer.translation().damage();
        if (damage != null) {
            json.writeStringField("damage", damage.cause());
            json.writeStringField("rawLines", damage.rawLines());
        }
    }

    private void item(Item item) throws IOException {
        json.writeNumberField("id", item.id());
        json.writeObjectFieldStart("files");
        for (var pending : item.pending().entrySet()) {
            json.writeStringField(pending.getKey(), pending.getValue().label());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("entry");
        entry(item.entry());
        json.writeEndObject();
        objects("candidates", item.candidates(), this::candidate);
    }

    private void candidate(ItemCandidate candidate) throws IOException {
        json.writeStringField("id", candidate.id());
        entry(candidate.entry());
        evidence(candidate.evidence());
        json.writeObjectFieldStart("translations");
        for (FileResult file : result.files()) {
            Translation translation = candidate.translations().get(file.path());
            if (translation != null) {
                strings(file.path(), translation.forms());
            }
        }
        json.writeEndObject();
    }

    private void entry(Unit entry) throws IOException {
        catalog(entry);
        json.writeStringField("key", entry.key());
        json.writeStringField("source", entry.source());
        optional("plural", entry.plural());
        strings("locations", entry.locations());
    }

    private void catalog(Unit entry) throws IOException {
        optional("catalog", entry.catalog().isEmpty() ? null : entry.catalog());
    }

    private void evidence(List<Evidence> evidence) throws IOException {
        json.writeNumberField(
                "score", evidence.stream().mapToInt(Evidence::points).sum());
        objects("evidence", evidence, each -> {
            json.writeStringField("signal", each.signal());
            json.writeNumberField("points", each.points());
            json.writeStringField("detail", each.detail());
        });
    }

    private void warning(Warning warning) throws IOException {
        json.writeStringField("code", warning.code());
        json.writeStringField("file", warning.file());
        json.writeNumberField("line", warning.line());
        json.writeStringField("message", warning.message());
    }

    /** An element a line: nearly as small as no layout at all, and open to grep and diff. */
    private <T> void lines(String name, Iterable<T> values, Fields<T> fields) throws IOException {
        objects(name, values, value -> {
            json.writeRaw('\n');
            fields.write(value);
        });
    }

    private <T> void objects(String name, Iterable<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    private void numbers(String name, Map<String, ? extends Number> values) throws IOException {
        json.writeObjectFieldStart(name);
        for (var value : values.entrySet()) {
            json.writeNumberField(value.getKey(), value.getValue().longValue());
        }
        json.writeEndObject();
    }

    private void optional(String name, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }

    private void flag(String name, boolean value) throws IOException {
        if (value) {
            json.writeBooleanField(name, true);
        }
    }
}
