package porekey.project;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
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
     * takes their place; one that is there already moves to the end. A key map fits one run only, and is not kept.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(long projectId, List<StoredFile> files, boolean replace) {
        List<StoredFileRow> rows = StoredFileRow.list("projectId", projectId);
        List<StoredFile> lasting = files.stream()
                .filter(file -> file.kind() != Kind.KEY_MAP)
                .filter(file -> rows.stream().noneMatch(row -> sameOldTemplate(file, row.toFile())))
                .toList();
        for (StoredFileRow earlier : rows) {
            if (lasting.stream().anyMatch(file -> displaces(file, earlier.toFile(), replace))) {
                earlier.delete();
            }
        }
        for (StoredFile file : lasting) {
            var row = new StoredFileRow();
            row.projectId = projectId;
            row.persistAs(file);
        }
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
