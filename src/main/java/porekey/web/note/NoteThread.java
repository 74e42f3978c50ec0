package porekey.web.note;

import java.util.List;
import java.util.Set;
import porekey.note.Note;
import porekey.project.Project;
import porekey.web.Address;

/**
 * One string's notes, with what their form needs.
 *
 * @param languages those that the reader can leave a note for
 * @param resolvable the ids of those that the reader may resolve
 * @param withResolved whether the resolved ones are shown too
 */
public record NoteThread(
        Project project,
        int string,
        List<Note> notes,
        Set<Long> resolvable,
        List<String> languages,
        boolean withResolved) {
    public Address address() {
        return Address.of("/projects/" + project.slug() + "/strings/" + string + "/notes")
                .with("all", withResolved ? true : null);
    }
}
