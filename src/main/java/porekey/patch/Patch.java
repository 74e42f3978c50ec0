package porekey.patch;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** An old translation with the source's edit carried into it. */
public final class Patch {
    private final List<String> forms;
    private final Set<EditClass> classes;
    private final boolean covered;
    // Settling them loads a language's plural rules, which a run that only writes the forms is spared.
    private final List<BooleanSupplier> doubts;

    Patch(List<String> forms, Set<EditClass> classes, boolean covered, List<BooleanSupplier> doubts) {
        this.forms = forms;
        this.classes = classes;
        this.covered = covered;
        this.doubts = List.copyOf(doubts);
    }

    /** The old ones, where nothing could be carried or needed to be. */
    public List<String> forms() {
        return forms;
    }

    /** The kinds of change that it covers. */
    public Set<EditClass> classes() {
        return classes;
    }

    /** Whether it covers all of the edit, so that nothing is left for a translator. */
    public boolean whole() {
        return covered && doubts.stream().noneMatch(BooleanSupplier::getAsBoolean);
    }

    /** The same text, not whole. */
    public Patch inDoubt() {
        return new Patch(forms, classes, false, List.of());
    }
}
