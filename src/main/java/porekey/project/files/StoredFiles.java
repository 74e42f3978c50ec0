package porekey.project.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.database.Sql;
import porekey.problem.Rejection;
import porekey.project.ProjectLocks;
import porekey.project.Projects;
import porekey.project.files.StoredFile.Kind;

/** What a project keeps for its next run: the latest template of each catalog, and for each output path its drops in order. */
@ApplicationScoped
@Transactional
public class StoredFiles {
    private static final String WITH_UPLOAD = "from StoredFileRow f join fetch f.upload where f.projectId = ?1 ";
    private static final List<Kind> TEXTS = List.of(Kind.DROP, Kind.EDITED_OUTPUT);

    /** The drops of one upload that are not in the project's history yet. */
    public record Waiting(List<StoredFile> files, boolean replace) {}

    private final Projects projects;
    private final ProjectLocks locks;
    private final Uploads uploads;
    private final Audit audit;
    private final Sql sql;

    StoredFiles(Projects projects, ProjectLocks locks, Uploads uploads, Audit audit, Sql sql) {
        this.sql = sql;
        this.projects = projects;
        this.locks = locks;
        this.uploads = uploads;
        this.audit = audit;
    }

    /** In the order in which they came. */
    public List<StoredFile> list(String slug) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        return files(rows("order by f.id", projectId));
    }

    public StoredFile get(String slug, long fileId) {
        return files(rows("and f.id = ?2", projects.get(slug, Role.VIEWER).id(), fileId)).stream()
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("The project keeps no file " + fileId + "."));
    }

    /** The template and its side files. */
    public List<StoredFile> templates(long projectId) {
        return files(templateRows(projectId));
    }

    public boolean hasDrops(long projectId) {
        return !sql.query(
                        "select from stored_file where project_id = ? and kind = 'DROP' limit 1",
                        row -> true,
                        projectId)
                .isEmpty();
    }

    /** Those that came before this run, oldest first. */
    public List<Waiting> waitingBefore(long projectId, long runId) {
        var uploads = new LinkedHashMap<Instant, List<StoredFileRow>>();
        rows("and not f.inHistory and f.runId < ?2 and f.kind in ?3 order by f.id", projectId, runId, TEXTS)
                .forEach(row -> uploads.computeIfAbsent(row.uploadedAt, each -> new ArrayList<>())
                        .add(row));
        return uploads.values().stream()
                .map(rows -> new Waiting(files(rows), rows.stream().anyMatch(row -> row.replaces)))
                .toList();
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void markRecorded(long projectId, long runId) {
        sql.update(
                "update stored_file set in_history = true where project_id = ? and not in_history and run_id <= ?",
                projectId,
                runId);
    }

    /** The ids of the history's drops whose files are gone. Those that a waiting upload replaces are left to that one. */
    public Set<Integer> removedDrops(long projectId) {
        return Set.copyOf(sql.query("""
                with kept as materialized (
                    select lower(path) as path, sha256, replaces and not in_history as will_replace
                    from stored_file join upload on upload.id = upload_id where stored_file.project_id = ?)
                select delivery.id from delivery join output on (output.project_id, output.id) = (delivery.project_id, output)
                where delivery.project_id = ? and removed_at is null and kind in ('DROP', 'EDITED_OUTPUT')
                  and (lower(output.path), sha256) not in (select path, sha256 from kept)
                  and lower(output.path) not in (select path from kept where will_replace)""", row -> row.getInt(1), projectId, projectId));
    }

    /** Later runs go without the file; earlier ones keep it. */
    public void remove(String slug, long fileId) {
        long projectId = projects.get(slug, Role.LEAD).id();
        locks.lock(projectId, ProjectLocks.Part.FILES);
        if (StoredFileRow.delete("projectId = ?1 and id = ?2", projectId, fileId) == 0) {
            throw Rejection.notFound("The project keeps no file " + fileId + ".");
        }
        uploads.collect(projectId);
        audit.record(projectId, "file.remove", "file " + fileId);
    }

    /**
     * A template takes the place of its catalog's, or with {@code wholeBuild} of all. A drop goes after those for its path, or with {@code replace}
     * takes their place; one that is there already moves to the end. A path keeps its stored spelling, since two that
     * differ only in case would clash. A key map lasts until a template with other bytes comes.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(long projectId, long runId, List<StoredFile> files, boolean replace, boolean wholeBuild) {
        List<StoredFileRow> rows = templateRows(projectId);
        List<StoredFile> lasting = files.stream()
                .map(file -> file.kind().holdsTexts() ? speltAsStored(projectId, file) : file)
                .filter(file -> rows.stream().noneMatch(row -> sameOldTemplate(file, row.toFile())))
                .toList();
        boolean newTemplate = files.stream().anyMatch(file -> isNewTemplate(file, rows));
        for (StoredFileRow earlier : rows) {
            if ((newTemplate && earlier.kind == Kind.KEY_MAP)
                    || lasting.stream()
                            .anyMatch(file -> file.kind() == earlier.kind
                                    && file.kind()
                                            .replaces(
                                                    file.placement(),
                                                    earlier.toFile().placement(),
                                                    wholeBuild))) {
                earlier.delete();
            }
        }
        for (StoredFile file : lasting) {
            if (file.kind().holdsTexts()) {
                sql.update(
                        "delete from stored_file where project_id = ? and path = ? and kind in ('DROP', 'EDITED_OUTPUT') and (? and ? in ('', catalog) or catalog = ? and upload_id = ?)",
                        projectId,
                        file.path(),
                        replaces(file, replace),
                        file.placement().catalog(),
                        file.placement().catalog(),
                        file.upload().id());
            }
        }
        for (StoredFile file : lasting) {
            var row = new StoredFileRow();
            row.projectId = projectId;
            row.runId = runId;
            row.replaces = replaces(file, replace);
            row.persistAs(file);
        }
        StoredFileRow.flush();
    }

    /** A drop that only states a language is empty, and takes no other's place. */
    private static boolean replaces(StoredFile file, boolean replace) {
        return replace && file.kind() == Kind.DROP && file.upload().print().size() > 0;
    }

    private StoredFile speltAsStored(long projectId, StoredFile file) {
        return sql
                .query(
                        "select path from stored_file where project_id = ? and kind = 'DROP' and lower(path) = lower(?) limit 1",
                        row -> file.at(row.getString(1)),
                        projectId,
                        file.path())
                .stream()
                .findFirst()
                .orElse(file);
    }

    private static List<StoredFileRow> templateRows(long projectId) {
        return rows(
                "and f.kind in ?2 order by f.id",
                projectId,
                List.of(Kind.TEMPLATE, Kind.OLD_TEMPLATE, Kind.KEY_MAP, Kind.LAYOUT));
    }

    private static List<StoredFileRow> rows(String query, Object... parameters) {
        return StoredFileRow.list(WITH_UPLOAD + query, parameters);
    }

    private static List<StoredFile> files(List<StoredFileRow> rows) {
        return rows.stream().map(StoredFileRow::toFile).toList();
    }

    private static boolean isNewTemplate(StoredFile file, List<StoredFileRow> rows) {
        return file.kind() == Kind.TEMPLATE
                && rows.stream()
                        .noneMatch(row -> row.kind == Kind.TEMPLATE
                                && row.toFile().upload().id() == file.upload().id());
    }

    /** It keeps its first date, which tells the drops that came with it from older ones. */
    private static boolean sameOldTemplate(StoredFile file, StoredFile earlier) {
        return file.kind() == Kind.OLD_TEMPLATE
                && earlier.kind() == Kind.OLD_TEMPLATE
                && file.placement().equals(earlier.placement())
                && file.upload().id() == earlier.upload().id();
    }
}
