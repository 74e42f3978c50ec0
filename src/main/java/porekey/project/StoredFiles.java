package porekey.project;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.problem.Rejection;
import porekey.project.StoredFile.Kind;

/** What a project keeps for its next run: the latest template, and for each output path its drops in order. */
@ApplicationScoped
@Transactional
public class StoredFiles {
    private final Projects projects;
    private final ProjectLocks locks;
    private final Uploads uploads;
    private final Audit audit;

    StoredFiles(Projects projects, ProjectLocks locks, Uploads uploads, Audit audit) {
        this.projects = projects;
        this.locks = locks;
        this.uploads = uploads;
        this.audit = audit;
    }

    /** In the order in which they came. */
    public List<StoredFile> list(String slug) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        return StoredFileRow.<StoredFileRow>list(
                        "from StoredFileRow f join fetch f.upload where f.projectId = ?1 order by f.id", projectId)
                .stream()
                .map(StoredFileRow::toFile)
                .toList();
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
     * A template takes the place of the one before it. A drop goes after those for its path, or with {@code replace}
     * takes their place; one that is there already moves to the end. A path keeps its stored spelling, since two that
     * differ only in case would clash. A key map lasts until a template with other bytes comes.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(long projectId, List<StoredFile> files, boolean replace) {
        List<StoredFileRow> rows = StoredFileRow.list("projectId", projectId);
        List<StoredFile> lasting = files.stream()
                .map(file -> speltAsStored(file, rows))
                .filter(file -> rows.stream().noneMatch(row -> sameOldTemplate(file, row.toFile())))
                .toList();
        boolean newTemplate = files.stream().anyMatch(file -> isNewTemplate(file, rows));
        for (StoredFileRow earlier : rows) {
            if ((newTemplate && earlier.kind == Kind.KEY_MAP)
                    || lasting.stream().anyMatch(file -> displaces(file, earlier.toFile(), replace))) {
                earlier.delete();
            }
        }
        for (StoredFile file : lasting) {
            var row = new StoredFileRow();
            row.projectId = projectId;
            row.persistAs(file);
        }
    }

    private static StoredFile speltAsStored(StoredFile file, List<StoredFileRow> rows) {
        String path = file.path().toLowerCase(Locale.ROOT);
        return rows.stream()
                .filter(row -> file.kind() == Kind.DROP && row.kind == Kind.DROP)
                .filter(row -> row.path.toLowerCase(Locale.ROOT).equals(path))
                .findFirst()
                .map(row -> file.at(row.path))
                .orElse(file);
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
                && file.upload().id() == earlier.upload().id();
    }

    private static boolean displaces(StoredFile file, StoredFile earlier, boolean replace) {
        if (file.kind() != earlier.kind()) {
            return false;
        }
        return file.kind() != Kind.DROP
                || (file.path().equals(earlier.path())
                        && (replace || file.upload().id() == earlier.upload().id()));
    }
}
