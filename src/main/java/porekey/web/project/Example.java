package porekey.web.project;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import porekey.intake.InputFile;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.run.Run;
import porekey.run.submit.Submission;
import porekey.run.submit.Submissions;

/** Runs the example game of two catalogs that comes with porekey, in a project of its own. */
@ApplicationScoped
class Example {
    private static final String SLUG = "harbour-lights";
    private static final List<String> TEMPLATES = List.of("templates/Menu.pot", "templates/Story.pot");
    private static final List<String> DROPS =
            List.of("vendor/de/Menu.po", "vendor/de/Story.po", "vendor/JP/Menu.po", "vendor/JP/Story.po");

    private final Projects projects;
    private final Submissions submissions;

    Example(Projects projects, Submissions submissions) {
        this.projects = projects;
        this.submissions = submissions;
    }

    Run start() {
        Set<String> taken = projects.list().stream().map(Project::slug).collect(Collectors.toSet());
        String slug = SLUG;
        for (int n = 2; taken.contains(slug); n++) {
            slug = SLUG + "-" + n;
        }
        projects.create(slug, "Harbour Lights");
        return submissions.start(
                slug,
                Submission.of(
                        read("porekey.yml"),
                        TEMPLATES.stream().map(Example::read).toList(),
                        DROPS.stream().map(Example::read).toList()),
                null);
    }

    private static InputFile read(String path) {
        try (InputStream in = Example.class.getResourceAsStream("/examples/" + SLUG + "/" + path)) {
            return InputFile.of(path, Objects.requireNonNull(in, path).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
