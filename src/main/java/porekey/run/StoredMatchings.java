package porekey.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.project.Sql;
import porekey.project.StoredJson;

/** A run's links with their scores and evidence. They go in by COPY, which is several times as fast as inserts. */
@ApplicationScoped
class StoredMatchings {
    private static final int LINKS_AT_ONCE = 10_000;

    record Learned(List<Matching.Change> changes, List<String> limitsHit) {}

    private record Head(long id, String fingerprint, Learned learned) {}

    private final Sql sql;

    StoredMatchings(Sql sql) {
        this.sql = sql;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    void save(long runId, List<Matching> matchings, List<String> fingerprints) {
        for (int position = 0; position < matchings.size(); position++) {
            Matching matching = matchings.get(position);
            long id = sql.query(
                            "insert into matching (run_id, position, fingerprint, learned) values (?, ?, ?, ?) returning id",
                            row -> row.getLong(1),
                            runId,
                            position,
                            fingerprints.get(position),
                            StoredJson.write(new Learned(matching.changes(), matching.limitsHit())))
                    .get(0);
            sql.withConnection(connection -> copy(connection, id, matching.links()));
        }
    }

    /** None if they point into other entries than these fingerprints name. */
    Optional<List<Matching>> load(long runId, List<String> fingerprints) {
        List<Head> heads = sql.query(
                "select id, fingerprint, learned from matching where run_id = ? order by position",
                row -> new Head(row.getLong(1), row.getString(2), StoredJson.read(row.getString(3), Learned.class)),
                runId);
        if (!heads.stream().map(Head::fingerprint).toList().equals(fingerprints)) {
            return Optional.empty();
        }
        return Optional.of(heads.stream()
                .map(head -> new Matching(
                        links(head.id()),
                        head.learned().changes(),
                        head.learned().limitsHit()))
                .toList());
    }

    private static int copy(Connection connection, long matchingId, List<Link> links) throws SQLException {
        var copy = new PGCopyOutputStream(
                connection.unwrap(PGConnection.class),
                "copy link (matching_id, item, verdict, score, contenders, candidates) from stdin");
        try (Writer out = new OutputStreamWriter(copy, StandardCharsets.UTF_8)) {
            for (int item = 0; item < links.size(); item++) {
                Link link = links.get(item);
                String score = link.candidates().isEmpty()
                        ? "\\N"
                        : Integer.toString(link.candidates().get(0).score());
                // JSON has no raw tab or line break, so only its backslashes need escaping.
                String candidates = StoredJson.write(link.candidates()).replace("\\", "\\\\");
                out.write(matchingId + "\t" + item + "\t" + link.verdict().name() + "\t" + score + "\t"
                        + link.contenders() + "\t" + candidates + "\n");
            }
        } catch (IOException e) {
            throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e);
        }
        return links.size();
    }

    private List<Link> links(long matchingId) {
        var links = new ArrayList<Link>();
        var shared = new HashMap<Evidence, Evidence>();
        for (int from = 0; from == links.size(); from += LINKS_AT_ONCE) {
            links.addAll(sql.query(
                    "select verdict, candidates, contenders from link where matching_id = ? and item >= ? and item < ? order by item",
                    row -> link(row, shared),
                    matchingId,
                    from,
                    from + LINKS_AT_ONCE));
        }
        return links;
    }

    /** Most evidence is the same few sentences, so equal ones share an object. */
    private static Link link(ResultSet row, Map<Evidence, Evidence> shared) throws SQLException {
        List<Candidate> candidates = Stream.of(StoredJson.read(row.getString(2), Candidate[].class))
                .map(candidate -> new Candidate(
                        candidate.old(),
                        candidate.evidence().stream()
                                .map(each -> shared.computeIfAbsent(each, first -> first))
                                .toList()))
                .toList();
        return new Link(Link.Verdict.valueOf(row.getString(1)), candidates, row.getInt(3));
    }
}
