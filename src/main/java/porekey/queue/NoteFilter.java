package porekey.queue;

import porekey.note.OpenNotes;
import porekey.rekey.output.FileResult;

/** The part of a filter that asks for strings with an open note. */
public record NoteFilter(Kind kind, OpenNotes notes) {
    public enum Kind {
        ANY,
        QUESTION
    }

    boolean passes(int string, FileResult file) {
        return notes.on(string, file.language()).stream().anyMatch(note -> kind == Kind.ANY || note.question());
    }
}
