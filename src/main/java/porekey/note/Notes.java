package porekey.note;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Languages;
import porekey.access.Role;
import porekey.database.Sql;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.match.Unit;
import porekey.problem.Rejection;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.store.Histories;
import porekey.store.OutputLanguages;

/** Reviewers leave and resolve notes, and everyone in a project reads them. None is ever deleted. */
@ApplicationScoped
public class Notes {
    private static final int LONGEST = 2000;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private final Projects projects;
    private final Histories histories;
    private final OutputLanguages languages;
    private final Access access;
    private final Audit audit;
    private final Sql sql;

    Notes(Projects projects, Histories histories, OutputLanguages languages, Access access, Audit audit, Sql sql) {
        this.projects = projects;
        this.histories = histories;
        this.languages = languages;
        this.access = access;
        this.audit = audit;
        this.sql = sql;
    }

    @Transactional
    public OpenNotes open(long projectId) {
        access.require(projectId, Role.VIEWER);
        return NoteRow.open(projectId);
    }

    /** Newest first: the open ones, or the resolved ones. */
    @Transactional
    public Page<Note> list(String slug, boolean resolved, Paging paging) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        String wanted = "projectId = ?1 and resolvedAt is " + (resolved ? "not null" : "null");
        List<NoteRow> rows = NoteRow.find(wanted + " and id < ?2 order by id desc", projectId, paging.below())
                .range(0, paging.limit())
                .list();
        return paging.page(rows, NoteRow.count(wanted, projectId), row -> row.id)
                .map(NoteRow::toNote);
    }

    /** Oldest first, the resolved ones too. */
    @Transactional
    public List<Note> on(String slug, int string) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        requireString(histories.of(projectId).history(), string);
        return NoteRow.<NoteRow>list("projectId = ?1 and string = ?2 order by id", projectId, string).stream()
                .map(NoteRow::toNote)
                .toList();
    }

    @Transactional
    public Note leave(String slug, int string, NewNote wanted) {
        long projectId = projects.get(slug, Role.REVIEWER).id();
        requireString(histories.of(projectId).history(), string);
        var row = new NoteRow();
        row.projectId = projectId;
        row.string = string;
        row.text = checkedText(wanted.text());
        row.language = outputLanguage(projectId, wanted.language());
        if (row.language != null) {
            access.languages(projectId).require(row.language);
        }
        row.question = Boolean.TRUE.equals(wanted.question());
        row.forVendor = !Boolean.FALSE.equals(wanted.forVendor());
        row.author = access.caller().name();
        row.createdAt = sql.now();
        row.persist();
        audit.record(projectId, "note.add", "note " + row.id + " on string " + string);
        return row.toNote();
    }

    /** Resolves a note, or opens it again. Doing either twice is no error. */
    @Transactional
    public Note setResolved(String slug, long id, boolean resolved) {
        long projectId = projects.get(slug, Role.REVIEWER).id();
        NoteRow row = NoteRow.<NoteRow>find("projectId = ?1 and id = ?2", projectId, id)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional()
                .orElseThrow(() -> Rejection.notFound("No such note."));
        if (!mayResolve(projectId, row.toNote())) {
            throw access.languages(projectId).refusal("This note is for other languages");
        }
        if (resolved != (row.resolvedAt != null)) {
            row.resolvedBy = resolved ? access.caller().name() : null;
            row.resolvedAt = resolved ? sql.now() : null;
            audit.record(projectId, resolved ? "note.resolve" : "note.reopen", "note " + id);
        }
        return row.toNote();
    }

    /** Those that the caller can leave a note for. */
    public List<String> languages(long projectId) {
        return languages.of(projectId).stream()
                .filter(access.languages(projectId)::includes)
                .toList();
    }

    /** By string, each one that these notes are on, as the last build that had it worded it. */
    public Map<Integer, Unit> latestEntries(long projectId, List<Note> notes) {
        access.require(projectId, Role.VIEWER);
        History history = histories.of(projectId).history();
        Set<Integer> strings = notes.stream().map(Note::string).collect(Collectors.toSet());
        var entries = new HashMap<Integer, Unit>();
        for (int upload = history.lastUpload(); upload > 0 && entries.size() < strings.size(); upload--) {
            for (KnownEntry entry :
                    history.export(history.upload(upload).editedBuild()).entries()) {
                if (strings.contains(history.stringOf(entry.version()))) {
                    entries.putIfAbsent(history.stringOf(entry.version()), entry.unit());
                }
            }
        }
        // Only a drop has had the rest.
        strings.forEach(
                string -> entries.putIfAbsent(string, history.firstEntry(string).unit()));
        return entries;
    }

    /** Resolving takes a note out of packs, so a reviewer for some languages may not do that to others'. */
    public boolean mayResolve(long projectId, Note note) {
        return access.has(projectId, Role.REVIEWER)
                && (access.languages(projectId).includes(note.language())
                        || note.author().equals(access.caller().name()));
    }

    private static void requireString(History history, int string) {
        if (string < 0 || string >= history.versions().size() || history.stringOf(string) != string) {
            throw Rejection.notFound("The project has no string " + string + ".");
        }
    }

    private static String checkedText(@Nullable String written) {
        String text = written == null ? "" : NoteRow.tidy(written);
        if (text.isEmpty()
                || text.length() > LONGEST
                || UNPRINTABLE.matcher(text).find()) {
            throw Rejection.invalid(
                    "A note needs a text of up to " + LONGEST + " characters, without control characters.");
        }
        return text;
    }

    /** A note for a language that no output has would reach nobody. */
    private @Nullable String outputLanguage(long projectId, @Nullable String written) {
        if (written == null || written.isBlank()) {
            return null;
        }
        String tag = Languages.tag(written);
        List<String> known = languages.of(projectId);
        if (!known.contains(tag)) {
            throw Rejection.invalid(
                    "The project has no output in " + tag + ". Its languages are " + String.join(", ", known) + ".");
        }
        return tag;
    }
}
