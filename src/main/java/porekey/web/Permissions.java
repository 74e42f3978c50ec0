package porekey.web;

import io.quarkus.arc.Arc;
import io.quarkus.qute.TemplateExtension;
import porekey.access.Access;
import porekey.access.Role;
import porekey.project.Project;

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

    private static boolean has(Project project, Role role) {
        return Arc.container().instance(Access.class).get().has(project.id(), role);
    }
}
