package porekey.upgrade;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import porekey.database.Sql;
import porekey.database.StoredJson;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.Matching;

/** The links that release 1.0 stored for each run. */
@ApplicationScoped
class StoredMatchings {
    private static final int LINKS_AT_ONCE = 10_000;

    record Learned(List<Matching.Change> changes, List<String> limitsHit) {}

    private record Head(long id, String fingerprint, Learned learned) {}

    private final Sql sql;

    StoredMatchings(Sql sql) {
        this.sql = sql;
    }

    /** By the fingerprints of the two exports that each is between. */
    Map<String, Matching> load(long runId) {
        var matchings = new HashMap<String, Matching>();
        sql.query(
                        "select id, fingerprint, learned from matching where run_id = ?",
                        row -> new Head(
                                row.getLong(1), row.getString(2), StoredJson.read(row.getString(3), Learned.class)),
                        runId)
                .forEach(head -> matchings.put(
                        head.fingerprint(),
                        new Matching(
                                links(head.id()),
                                head.learned().changes(),
                                head.learned().limitsHit())));
        return matchings;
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
