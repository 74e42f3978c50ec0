package porekey.project;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.database.Sql;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.problem.Rejection;

/** The versions of a project's rule set. A new one changes the next run, and no earlier one. */
@ApplicationScoped
@Transactional
public class RuleSets {
    private static final int LARGEST_BODY = 1 << 20;
    private static final String NEWEST_FIRST = "projectId = ?1 order by version desc";

    private final Projects projects;
    private final ProjectLocks locks;
    private final Access access;
    private final Audit audit;
    private final Sql sql;

    RuleSets(Projects projects, ProjectLocks locks, Access access, Audit audit, Sql sql) {
        this.projects = projects;
        this.locks = locks;
        this.access = access;
        this.audit = audit;
        this.sql = sql;
    }

    /** From a request's body, of which it holds no more than a rule set may have. */
    public static RuleSet read(InputStream body) throws IOException {
        byte[] json = body.readNBytes(LARGEST_BODY + 1);
        if (json.length > LARGEST_BODY) {
            throw new Rejection(413, "too-large", "A rule set may have up to 1 MB.");
        }
        return RuleSetJson.read("rules", json);
    }

    public RuleVersion latest(String slug) {
        return view(RuleVersionRow.find(
                        NEWEST_FIRST, projects.get(slug, Role.VIEWER).id())
                .firstResult());
    }

    public RuleVersion version(String slug, int version) {
        return RuleVersionRow.<RuleVersionRow>find(
                        "projectId = ?1 and version = ?2",
                        projects.get(slug, Role.VIEWER).id(),
                        version)
                .firstResultOptional()
                .map(RuleSets::view)
                .orElseThrow(() -> Rejection.notFound("The rules have no version " + version + "."));
    }

    /** Newest first. */
    public List<RuleVersion> versions(String slug) {
        return RuleVersionRow.<RuleVersionRow>list(
                        NEWEST_FIRST, projects.get(slug, Role.VIEWER).id())
                .stream()
                .map(RuleSets::view)
                .toList();
    }

    /**
     * Saves the next version.
     *
     * @param basedOn the version that was edited; if another has been saved since, this one is not
     */
    public RuleVersion save(String slug, RuleSet rules, @Nullable Integer basedOn) {
        long projectId = projects.get(slug, Role.LEAD).id();
        locks.lock(projectId, ProjectLocks.Part.RULES);
        RuleVersion latest = latest(slug);
        if (basedOn != null && basedOn != latest.version()) {
            throw Rejection.conflict(
                    "rules-changed",
                    latest.author() + " has saved version " + latest.version()
                            + " of the rules meanwhile. Start again from that one.");
        }
        int version = latest.version() + 1;
        audit.record(projectId, "rules.change", "version " + version);
        return view(RuleVersionRow.add(
                projectId, version, RuleSetJson.write(rules), access.caller().name(), sql.now()));
    }

    private static RuleVersion view(RuleVersionRow row) {
        RuleSet rules = RuleSetJson.read("rules version " + row.version, row.rules.getBytes(StandardCharsets.UTF_8));
        return new RuleVersion(row.version, rules, row.author, row.createdAt);
    }
}
