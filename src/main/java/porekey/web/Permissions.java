package porekey.web;

import io.quarkus.arc.Arc;
import io.quarkus.qute.TemplateExtension;
import porekey.access.Access;
import porekey.access.Role;
import porekey.project.Project;
import porekey.web.text.OutputLabel;

/** Lets a template leave out what the reader may not do. The services are what guards it. */
@TemplateExtension
final class Permissions {
    private Permissions() {}

    static boolean mayLead(Project project) {
        return has(project, Role.LEAD);
    }

    static boolean mayReview(Project project) {
        return has(project, Role.REVIEWER);
    }

    /** Whether the language is among the reader's, if they are limited to some. */
    static boolean includes(Project project, OutputLabel language) {
        return access().languages(project.id()).includes(language.tag());
    }

    private static boolean has(Project project, Role role) {
        return access().has(project.id(), role);
    }

    private static Access access() {
        return Arc.container().instance(Access.class).get();
    }
}
