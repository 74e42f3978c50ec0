package porekey.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import porekey.database.Sql;
import porekey.database.StoredJson;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.history.Comparison;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.Reason;
import porekey.history.Sender;
import porekey.history.StringLink;
import porekey.history.UploadRecord;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.Unit;
import porekey.parallel.Background;

/** Brings a history up to some upload. Rows are only ever added, so what it reads cannot change meanwhile. */
final class HistoryReader {
    /** The driver holds a whole answer in memory. */
    private static final int ROWS_AT_ONCE = 50_000;

    private final Sql sql;
    private final long project;
    private final History history;
    private final int known;
    private final int last;

    HistoryReader(Sql sql, long project, History known, int last) {
        this.sql = sql;
        this.project = project;
        this.history = known.copy();
        this.known = known.lastUpload();
        this.last = last;
    }

    History read() {
        each(
                "select number, build, edited_build, language, rules, key_map, sender, sent_at from history_upload",
                "number",
                row -> history.add(new UploadRecord(
                        row.getInt(1),
                        row.getInt(2),
                        row.getInt(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        new Sender(row.getString(7), Columns.instant(row, 8)))));
        readStrings();
        int firstNew = history.drops().size();
        readOutputs();
        // On the other core, which has no part in this thread's transaction and needs none.
        List<Integer> outputs = history.drops().stream()
                .skip(firstNew)
                .map(DropRecord::output)
                .distinct()
                .toList();
        Supplier<?> texts = Background.start(() -> {
            outputs.parallelStream().forEach(output -> readTexts(output, firstNew));
            return outputs;
        });
        readLinks();
        var unused = texts.get();
        return history;
    }

    private void readStrings() {
        @SuppressWarnings("ArrayRecordComponent") // Never compared, and a boxed list would be four times as large.
        record Listed(int upload, boolean build, int[] entries) {}
        var exports = new ArrayList<Listed>();
        each(
                "select upload, is_build, entries::text from export",
                "upload",
                "id",
                row -> exports.add(new Listed(
                        row.getInt(1),
                        row.getBoolean(2),
                        Columns.numbers(row.getString(3)).toArray())));
        int entries = exports.stream()
                        .flatMapToInt(export -> Arrays.stream(export.entries()))
                        .max()
                        .orElse(-1)
                + 1;
        // An export gives its new versions their ids before its entries get theirs, in another order.
        var sources = new ArrayList<@Nullable String[]>();
        int firstVersion = history.versions().size();
        sql.forEach(
                """
                select string, source, plural from string_version
                where project_id = ? and id >= ? and id <= (select max(version) from entry where project_id = ? and id >= ? and id < ?)
                order by id""",
                row -> {
                    history.addVersion(row.getInt(1));
                    sources.add(new @Nullable String[] {row.getString(2), row.getString(3)});
                },
                project,
                firstVersion,
                project,
                history.entries().size(),
                entries);
        for (int from = history.entries().size(); from < entries; from += ROWS_AT_ONCE) {
            sql.forEach(
                    """
                    select version, export, position, key, locations, notes, obsolete, id_is_key, msgctxt, msgid, msgid_plural,
                           note_lines, place_lines, flags, catalog
                    from entry where project_id = ? and id >= ? and id < ? order by id""",
                    row -> {
                        int version = row.getInt(1);
                        Unit old = version < firstVersion
                                ? history.firstEntry(version).unit()
                                : null;
                        addEntry(
                                row,
                                old != null
                                        ? old.source()
                                        : Objects.requireNonNull(sources.get(version - firstVersion)[0]),
                                old != null ? old.plural() : sources.get(version - firstVersion)[1]);
                    },
                    project,
                    from,
                    Math.min(entries, from + ROWS_AT_ONCE));
        }
        exports.forEach(each -> history.addExport(
                each.upload(),
                each.build(),
                Arrays.stream(each.entries()).mapToObj(history::entry).toList()));
    }

    private void addEntry(ResultSet row, String source, @Nullable String plural) throws SQLException {
        String key = row.getString(4);
        List<String> locations = Columns.items(row.getString(5));
        boolean obsolete = row.getBoolean(7);
        String context = row.getString(9);
        List<String> references = Columns.items(row.getString(13));
        var message = new Message(
                key.equals(context) ? key : context,
                Objects.requireNonNullElse(row.getString(10), source),
                row.getString(11),
                Columns.items(row.getString(12)),
                references.equals(locations) ? locations : references,
                Columns.items(row.getString(14)),
                obsolete);
        var unit = new Unit(
                key,
                source,
                plural,
                locations,
                Columns.items(row.getString(6)),
                obsolete,
                row.getBoolean(8),
                row.getString(15).intern());
        history.addEntry(row.getInt(1), row.getInt(2), row.getInt(3), message, unit);
    }

    private void readLinks() {
        var heads = new ArrayList<Comparison>();
        each(
                "select id, upload, old_export, build, rules from comparison",
                "upload",
                "id",
                row -> heads.add(new Comparison(
                        row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4), row.getString(5), List.of())));
        // Most evidence is the same few sentences, so equal ones share an object.
        var shared = new HashMap<Evidence, Evidence>();
        for (Comparison head : heads) {
            var evidence = new HashMap<Long, List<Evidence>>();
            sql.forEach(
                    "select version, rank, signal, points, detail from link_evidence where project_id = ? and comparison = ? order by position",
                    row -> evidence.computeIfAbsent(
                                    candidateKey(row.getInt(1), row.getInt(2)), key -> new ArrayList<>(1))
                            .add(shared.computeIfAbsent(
                                    new Evidence(row.getString(3), row.getInt(4), row.getString(5)), first -> first)),
                    project,
                    head.id());
            var twins = new HashMap<Integer, List<KnownEntry>>();
            List<StringLink> links = sql.query("""
                    select version, verdict, contenders, candidates::text, twins::text, coalesce(twins_of, version)
                    from string_link where project_id = ? and comparison = ? order by twins_of nulls first""", row -> link(row, head.id(), evidence, twins), project, head.id());
            history.add(new Comparison(head.id(), head.upload(), head.oldExport(), head.build(), head.rules(), links));
        }
    }

    private StringLink link(
            ResultSet row, int comparison, Map<Long, List<Evidence>> evidence, Map<Integer, List<KnownEntry>> twins)
            throws SQLException {
        int version = row.getInt(1);
        int[] entries = Columns.numbers(row.getString(4)).toArray();
        var candidates = new Candidate[entries.length];
        for (int i = 0; i < entries.length; i++) {
            candidates[i] = new Candidate(
                    entries[i], List.copyOf(evidence.getOrDefault(candidateKey(version, i + 1), List.of())));
        }
        String ownTwins = row.getString(5);
        if (ownTwins != null) {
            twins.put(version, Columns.entries(ownTwins, history));
        }
        var link = new Link(Link.Verdict.valueOf(row.getString(2)), List.of(candidates), row.getInt(3));
        return new StringLink(comparison, version, link, twins.getOrDefault(row.getInt(6), List.of()));
    }

    private static long candidateKey(int version, int rank) {
        return version * 1021L + rank;
    }

    private void readOutputs() {
        sql.forEach(
                """
                select id, path, language from output
                where project_id = ? and id <= (select max(output) from delivery where project_id = ? and upload <= ?) order by id""",
                row -> {
                    int id = row.getInt(1);
                    if (id >= history.outputs().size()) {
                        history.addOutput(row.getString(2), row.getString(3));
                    } else if (!Objects.equals(history.output(id).language(), row.getString(3))) {
                        history.setLanguage(id, row.getString(3));
                    }
                },
                project,
                project,
                last);
        var headers = new HashMap<String, Header>();
        each(
                "select id, upload, output, export, kind, name, sha256, sender, sent_at, header, dialect, later_wins, named_base, linked_as, catalog, language from delivery",
                "upload",
                "id",
                row -> history.add(new DropRecord(
                        row.getInt(1),
                        row.getInt(2),
                        row.getInt(3),
                        row.getInt(4),
                        DropRecord.Kind.valueOf(row.getString(5)),
                        row.getString(6),
                        row.getString(7),
                        new Sender(row.getString(8), Columns.instant(row, 9)),
                        headers.computeIfAbsent(
                                row.getString(10), json -> Header.of(StoredJson.read(json, Header.Parts.class))),
                        Dialect.valueOf(row.getString(11)),
                        row.getBoolean(12),
                        row.getBoolean(13),
                        row.getInt(14),
                        row.getString(15),
                        row.getString(16))));
        sql.forEach(
                "select id, removed_at from delivery where project_id = ? and upload <= ? and removed_at > ? and (removed_at <= ? or kind = 'UPGRADE')",
                row -> history.remove(row.getInt(1), row.getInt(2)),
                project,
                last,
                known,
                last);
    }

    private void readTexts(int output, int firstNew) {
        List<DropRecord> drops = history.drops();
        sql.forEach(
                """
                select delivery, entry, line, text, fuzzy, details, as_in_base, base, question, spelling from delivered_text
                where project_id = ? and output = ? and delivery >= ? and delivery < ? order by delivery""",
                row -> {
                    Translation text = Columns.translation(
                            row.getString(4), row.getBoolean(5), row.getString(10), row.getString(6));
                    String base = row.getString(8);
                    String question = row.getString(9);
                    history.addText(
                            new OfferedText(
                                    history.entry(row.getInt(2)), text, drops.get(row.getInt(1)), row.getInt(3)),
                            row.getBoolean(7) ? text : base == null ? null : StoredJson.read(base, Translation.class),
                            question == null ? null : Reason.valueOf(question));
                },
                project,
                output,
                firstNew,
                drops.size());
    }

    private void each(String select, String upload, Sql.RowReader reader) {
        each(select, upload, upload, reader);
    }

    /** The rows of the uploads that are being read. */
    private void each(String select, String upload, String order, Sql.RowReader reader) {
        sql.forEach(
                select + " where project_id = ? and " + upload + " > ? and " + upload + " <= ? order by " + order,
                reader,
                project,
                known,
                last);
    }
}
