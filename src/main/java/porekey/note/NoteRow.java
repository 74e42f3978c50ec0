package porekey.note;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "note")
class NoteRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long projectId;
    int string;

    @Nullable
    String language;

    boolean question;
    boolean forVendor;
    String text;
    String author;
    Instant createdAt;

    @Nullable
    String resolvedBy;

    @Nullable
    Instant resolvedAt;

    Note toNote() {
        return new Note(id, string, language, question, forVendor, text, author, createdAt, resolvedBy, resolvedAt);
    }

    static OpenNotes open(long projectId) {
        return new OpenNotes(
                NoteRow.<NoteRow>list("projectId = ?1 and resolvedAt is null order by id", projectId).stream()
                        .map(NoteRow::toNote)
                        .toList());
    }

    /** One spelling of line ends, so that a text is known again when it comes back. */
    static String tidy(String text) {
        return text.replaceAll("\\r\\n?", "\n").strip();
    }
}
