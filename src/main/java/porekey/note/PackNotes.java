package porekey.note;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import porekey.database.Sql;

/** Notes on their way to a vendor and back. It checks no role, since a run's worker acts for nobody. */
@ApplicationScoped
@Transactional
public class PackNotes {
    private final Sql sql;

    PackNotes(Sql sql) {
        this.sql = sql;
    }

    /** For {@link OpenNotes#forPack}. */
    public OpenNotes open(long projectId) {
        return NoteRow.open(projectId);
    }

    /**
     * Keeps a vendor's comments as notes, and says how many were new. A text that the string already has is passed
     * over, resolved or not: a pack echoes our own notes, and the same file may come twice.
     */
    public int addComments(long projectId, List<VendorComment> comments) {
        if (comments.isEmpty()) {
            return 0;
        }
        var known = new HashMap<Integer, List<Note>>();
        NoteRow.<NoteRow>list("projectId", projectId)
                .forEach(row -> known.computeIfAbsent(row.string, string -> new ArrayList<>())
                        .add(row.toNote()));
        Instant now = sql.now();
        int added = 0;
        for (VendorComment comment : comments) {
            String text = NoteRow.tidy(comment.text().replace("\0", ""));
            List<Note> earlier = known.computeIfAbsent(comment.string(), string -> new ArrayList<>());
            if (text.isEmpty()
                    || earlier.stream()
                            .anyMatch(note -> note.concerns(comment.language())
                                    && note.text().equals(text))) {
                continue;
            }
            var row = new NoteRow();
            row.projectId = projectId;
            row.string = comment.string();
            row.language = comment.language();
            row.text = text;
            row.author = comment.author().replace("\0", "");
            row.createdAt = now;
            row.persist();
            earlier.add(row.toNote());
            added++;
        }
        return added;
    }
}
