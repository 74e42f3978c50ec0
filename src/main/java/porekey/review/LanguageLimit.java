package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import porekey.access.Access;
import porekey.access.Languages;
import porekey.database.Sql;
import porekey.formats.po.Quote;
import porekey.history.Reach;
import porekey.rekey.Result;
import porekey.rekey.decision.Choice;
import porekey.rekey.output.FileResult;
import porekey.run.Run;

/** Keeps a reviewer for some languages to those. Every queue, decision and undo passes through here. */
@ApplicationScoped
class LanguageLimit {
    private final Access access;
    private final Sql sql;

    LanguageLimit(Access access, Sql sql) {
        this.access = access;
        this.sql = sql;
    }

    /** The part of a result that the caller reviews. What is decided on it reaches no other output. */
    Result partOf(Run run, Result whole) {
        Languages own = access.languages(run.projectId());
        if (!own.limited()) {
            return whole;
        }
        List<String> paths = paths(whole, own);
        if (paths.isEmpty()) {
            throw own.refusal("Run " + run.id() + " has nothing for you to review");
        }
        return whole.only(paths);
    }

    /** How many items wait for the caller. */
    int pendingCount(Run run, Result whole) {
        Languages own = access.languages(run.projectId());
        List<String> paths = paths(whole, own);
        return paths.isEmpty() ? 0 : (own.limited() ? whole.only(paths) : whole).pendingCount();
    }

    /** The part alone would refuse another language's file too, but as one that the run lacks. */
    void requireChoices(Run run, Result whole, List<Choice> choices) {
        Languages own = access.languages(run.projectId());
        for (Choice choice : own.limited() ? choices : List.<Choice>of()) {
            var named = new HashSet<>(choice.translations().keySet());
            named.addAll(Objects.requireNonNullElse(choice.files(), List.of()));
            for (FileResult file : whole.files()) {
                if (named.contains(file.path()) && !own.includes(file.language())) {
                    throw own.refusal(Quote.of(file.path()) + " is in another language");
                }
            }
        }
    }

    void requireBatch(long projectId, long batch) {
        if (!coversBatch(projectId, batch)) {
            throw access.languages(projectId).refusal("This decision holds for other languages too");
        }
    }

    /** A batch that may reach languages yet to come is nobody's own, whichever outputs it was made for. */
    boolean coversBatch(long projectId, long batch) {
        Languages own = access.languages(projectId);
        return !own.limited()
                || (!reachesOthers(batch)
                        && languagesOf(projectId, batch).stream().allMatch(own::includes));
    }

    private static List<String> paths(Result whole, Languages own) {
        return whole.files().stream()
                .filter(file -> own.includes(file.language()))
                .map(FileResult::path)
                .toList();
    }

    private boolean reachesOthers(long batch) {
        return !sql.query(
                        "select from string_decision where batch_id = ? and reach <> ? limit 1",
                        row -> true,
                        batch,
                        Reach.NOWHERE_ELSE.name())
                .isEmpty();
    }

    private List<String> languagesOf(long projectId, long batch) {
        return sql.query(
                "select distinct coalesce(language, '') from decided_text join output on output.id = decided_text.output where project_id = ? and batch_id = ?",
                row -> row.getString(1),
                projectId,
                batch);
    }
}
