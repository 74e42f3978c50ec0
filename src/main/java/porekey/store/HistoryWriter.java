package porekey.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import porekey.database.StoredJson;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.history.Comparison;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.Output;
import porekey.history.StringLink;
import porekey.history.StringVersion;
import porekey.history.UploadRecord;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.Unit;

/** Stores what uploads have added to a history. */
final class HistoryWriter {
    private final Connection connection;
    private final long project;
    private final History before;
    private final History after;

    HistoryWriter(Connection connection, long project, History before, History after) {
        this.connection = connection;
        this.project = project;
        this.before = before;
        this.after = after;
    }

    void write(long runId, int attempt) throws SQLException {
        // First, so that its key turns a second writer away.
        try (var rows = new CopyRows(connection, "history_upload")) {
            for (UploadRecord each : added(History::uploads)) {
                rows.add(
                        project,
                        each.number(),
                        runId,
                        attempt,
                        each.build(),
                        each.editedBuild(),
                        each.language(),
                        each.rules(),
                        each.keyMap(),
                        each.sender().name(),
                        each.sender().at());
            }
        }
        writeStrings();
        writeLinks();
        writeOutputs();
        writeTexts();
    }

    private void writeStrings() throws SQLException {
        try (var rows = new CopyRows(connection, "string_version")) {
            for (StringVersion each : added(History::versions)) {
                Unit unit = after.firstEntry(each.id()).unit();
                rows.add(project, each.id(), each.string(), unit.source(), unit.plural());
            }
        }
        try (var rows = new CopyRows(connection, "entry")) {
            for (KnownEntry each : added(History::entries)) {
                Unit unit = each.unit();
                Message message = each.message();
                rows.add(
                        project,
                        each.id(),
                        each.version(),
                        each.export(),
                        each.position(),
                        unit.key(),
                        Columns.lines(unit.locations()),
                        Columns.lines(unit.notes()),
                        unit.obsolete(),
                        unit.idIsKey(),
                        message.context(),
                        message.id().equals(unit.source()) ? null : message.id(),
                        message.plural(),
                        Columns.lines(message.notes()),
                        Columns.lines(message.references()),
                        Columns.lines(message.flags()),
                        unit.catalog());
            }
        }
        try (var rows = new CopyRows(connection, "export")) {
            for (KnownExport each : added(History::exports)) {
                rows.add(project, each.id(), each.upload(), each.isBuild(), Columns.ids(each.entries()));
            }
        }
    }

    private void writeLinks() throws SQLException {
        List<Comparison> comparisons = added(History::comparisons);
        try (var rows = new CopyRows(connection, "comparison")) {
            for (Comparison each : comparisons) {
                rows.add(project, each.id(), each.upload(), each.oldExport(), each.build(), each.rules());
            }
        }
        try (var rows = new CopyRows(connection, "string_link")) {
            for (Comparison comparison : comparisons) {
                var holders = new IdentityHashMap<List<KnownEntry>, Integer>();
                for (StringLink each : comparison.links()) {
                    Link link = each.link();
                    Integer holder = each.twins().isEmpty() ? null : holders.putIfAbsent(each.twins(), each.version());
                    rows.add(
                            project,
                            comparison.id(),
                            each.version(),
                            link.verdict(),
                            link.contenders(),
                            link.candidates().stream().mapToInt(Candidate::old).toArray(),
                            holder != null || each.twins().isEmpty() ? null : Columns.ids(each.twins()),
                            holder);
                }
            }
        }
        try (var rows = new CopyRows(connection, "link_evidence")) {
            for (StringLink link :
                    comparisons.stream().flatMap(each -> each.links().stream()).toList()) {
                int rank = 0;
                for (Candidate candidate : link.link().candidates()) {
                    rank++;
                    int position = 0;
                    for (Evidence each : candidate.evidence()) {
                        rows.add(
                                project,
                                link.comparison(),
                                link.version(),
                                rank,
                                position++,
                                each.points(),
                                each.signal(),
                                each.detail());
                    }
                }
            }
        }
    }

    private void writeOutputs() throws SQLException {
        try (var rows = new CopyRows(connection, "output")) {
            for (Output each : added(History::outputs)) {
                rows.add(project, each.id(), each.path(), each.language());
            }
        }
        for (Output each : before.outputs()) {
            String language = after.output(each.id()).language();
            if (language != null && !language.equals(each.language())) {
                update("update output set language = ? where project_id = ? and id = ?", language, each.id());
            }
        }
        try (var rows = new CopyRows(connection, "delivery")) {
            for (DropRecord each : added(History::drops)) {
                rows.add(
                        project,
                        each.id(),
                        each.upload(),
                        each.output(),
                        each.export(),
                        each.kind(),
                        each.name(),
                        each.sha256(),
                        each.sender().name(),
                        each.sender().at(),
                        StoredJson.write(each.header().parts()),
                        each.dialect(),
                        each.laterWins(),
                        each.namedBase(),
                        after.removals().get(each.id()),
                        each.linkedAs(),
                        each.catalog(),
                        each.language());
            }
        }
        for (Map.Entry<Integer, Integer> removal : after.removals().entrySet()) {
            if (removal.getKey() < before.drops().size() && !before.removals().containsKey(removal.getKey())) {
                update(
                        "update delivery set removed_at = ? where project_id = ? and id = ?",
                        removal.getValue(),
                        removal.getKey());
            }
        }
    }

    private void writeTexts() throws SQLException {
        int firstNew = before.drops().size();
        try (var rows = new CopyRows(connection, "delivered_text")) {
            for (int output : added(History::drops).stream()
                    .map(DropRecord::output)
                    .distinct()
                    .toList()) {
                for (int version = 0; version < after.versions().size(); version++) {
                    DeliveredText text = after.output(output).latest(version);
                    for (; text != null && text.drop().id() >= firstNew; text = text.earlier()) {
                        Translation translation = text.translation();
                        Translation base = text.base();
                        boolean asInBase = base != null && Forms.identical(translation, base);
                        rows.add(
                                project,
                                output,
                                text.drop().id(),
                                text.offer().known().id(),
                                text.offer().line(),
                                translation.fuzzy(),
                                asInBase,
                                Columns.text(translation),
                                translation.spelling(),
                                Columns.details(translation),
                                base == null || asInBase ? null : StoredJson.write(base),
                                text.question());
                    }
                }
            }
        }
    }

    private void update(String sql, Object value, int id) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setObject(1, value);
            statement.setLong(2, project);
            statement.setInt(3, id);
            statement.executeUpdate();
        }
    }

    private <T> List<T> added(Function<History, List<T>> list) {
        List<T> all = list.apply(after);
        return all.subList(list.apply(before).size(), all.size());
    }
}
