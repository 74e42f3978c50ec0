package porekey.access;

import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/** What a member or a token may do in one project. */
public record Rights(Role role, Languages languages) {
    public static final Rights LEAD = new Rights(Role.LEAD, Languages.ALL);

    /** Checks what a lead asks for. */
    public static Rights of(@Nullable Role role, Languages languages) {
        if (role == null) {
            throw Rejection.invalid("Name a role: viewer, reviewer or lead.");
        }
        if (role == Role.LEAD && languages.limited()) {
            throw Rejection.invalid(
                    "A lead uploads every language, so only a reviewer or a viewer can be limited to some.");
        }
        return new Rights(role, languages);
    }

    /** What is left of them under someone else's. */
    public Rights within(Rights ceiling) {
        return new Rights(ceiling.role.includes(role) ? role : ceiling.role, languages.within(ceiling.languages));
    }

    /** As "reviewer for de, pl". */
    public String label() {
        return role.label() + (languages.limited() ? " for " + languages.label() : "");
    }
}
