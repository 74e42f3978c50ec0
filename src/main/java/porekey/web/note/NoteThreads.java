package porekey.web.note;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import porekey.note.Note;
import porekey.note.Notes;
import porekey.project.Project;

/** Reads a string's notes for a page. */
@ApplicationScoped
public class NoteThreads {
    private final Notes notes;

    NoteThreads(Notes notes) {
        this.notes = notes;
    }

    public NoteThread of(Project project, int string, boolean withResolved) {
        List<Note> shown = notes.on(project.slug(), string).stream()
                .filter(note -> withResolved || note.resolvedAt() == null)
                .toList();
        Set<Long> resolvable = shown.stream()
                .filter(note -> notes.mayResolve(project.id(), note))
                .map(Note::id)
                .collect(Collectors.toSet());
        return new NoteThread(project, string, shown, resolvable, notes.languages(project.id()), withResolved);
    }
}
