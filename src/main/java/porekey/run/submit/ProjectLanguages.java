package porekey.run.submit;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import porekey.access.Role;
import porekey.history.History;
import porekey.layout.LanguageFolders;
import porekey.project.Projects;
import porekey.project.files.StoredFiles;
import porekey.rekey.StoredOutputs;
import porekey.run.Run;
import porekey.store.Histories;

/** A project's languages, as its next run will have them. Call it outside a transaction. */
@ApplicationScoped
public class ProjectLanguages {
    /**
     * One output.
     *
     * @param name its folder among many catalogs, and otherwise its path
     * @param tag empty where nothing tells it
     */
    public record Listed(String name, String tag) {}

    private final Projects projects;
    private final StoredFiles storedFiles;
    private final Histories histories;
    private final Submissions submissions;

    ProjectLanguages(Projects projects, StoredFiles storedFiles, Histories histories, Submissions submissions) {
        this.projects = projects;
        this.storedFiles = storedFiles;
        this.histories = histories;
        this.submissions = submissions;
    }

    public boolean hasCatalogs(String slug) {
        return storedFiles.templates(projects.get(slug, Role.VIEWER).id()).stream()
                .anyMatch(file -> !file.placement().catalog().isEmpty());
    }

    public List<Listed> list(String slug) {
        boolean byFolder = hasCatalogs(slug);
        History history = histories.of(projects.get(slug, Role.VIEWER).id()).history();
        return new StoredOutputs(history)
                .languages().entrySet().stream()
                        .map(each -> new Listed(
                                byFolder ? LanguageFolders.nameOf(each.getKey()) : each.getKey(), each.getValue()))
                        .sorted(Comparator.comparing(Listed::name))
                        .toList();
    }

    /** Starts a run in which the output has this language, and is new if need be. A blank name is the language's own. */
    public Run state(String slug, String name, String language) {
        String stated = name.isBlank() ? language : name + "=" + language;
        return submissions.start(slug, Submission.ofLanguage(stated), null);
    }
}
