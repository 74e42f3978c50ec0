package porekey.web.project;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.project.files.StoredFile;
import porekey.project.files.StoredFiles;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.run.submit.Submission;
import porekey.run.submit.Submissions;
import porekey.run.submit.UploadPlan;
import porekey.web.Address;
import porekey.web.Htmx;

/** The upload that starts a run, and the files that a project keeps for the next. */
@Path("/projects/{slug}")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ProjectPages {
    @CheckedTemplate(basePath = "project")
    static class Templates {

        static native TemplateInstance upload(Project project, List<StoredFile> templates, List<String> paths);

        static native TemplateInstance plan(UploadPlan plan);

        static native TemplateInstance files(Project project, Page<StoredFile> page, Paging paging, Address address);
    }

    private final Projects projects;

    private final Submissions submissions;
    private final StoredFiles storedFiles;

    ProjectPages(Projects projects, Submissions submissions, StoredFiles storedFiles) {
        this.projects = projects;

        this.submissions = submissions;
        this.storedFiles = storedFiles;
    }

    @GET
    @Path("upload")
    public TemplateInstance uploadForm(String slug) {
        Project project = projects.get(slug, Role.LEAD);
        List<StoredFile> stored = storedFiles.list(slug);
        return Templates.upload(
                project,
                stored.stream()
                        .filter(file -> file.kind() == StoredFile.Kind.TEMPLATE)
                        .toList(),
                stored.stream()
                        .filter(file -> file.kind() == StoredFile.Kind.DROP)
                        .map(StoredFile::path)
                        .distinct()
                        .sorted()
                        .toList());
    }

    @POST
    @Path("upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(String slug, @Nullable MultipartFormDataInput form) {
        projects.get(slug, Role.LEAD);
        return Htmx.redirect("/runs/"
                + submissions.start(slug, Submission.readWithPaths(form), null).id());
    }

    @POST
    @Path("upload/plan")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance plan(String slug, @Nullable MultipartFormDataInput form) {
        projects.get(slug, Role.LEAD);
        return Templates.plan(submissions.plan(slug, Submission.readWithPaths(form)));
    }

    @GET
    @Path("files")
    public TemplateInstance files(String slug, @RestQuery @Nullable String q, @RestQuery @Nullable String cursor) {
        Project project = projects.get(slug, Role.VIEWER);
        Paging paging = Paging.of(null, cursor);
        String wanted = Objects.toString(q, "").strip().toLowerCase(Locale.ROOT);
        List<StoredFile> files = storedFiles.list(slug).stream()
                .filter(file -> Stream.of(
                                file.path(), file.name(), file.placement().catalog())
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(wanted)))
                .sorted(Comparator.comparing(StoredFile::kind).thenComparing(StoredFile::path))
                .toList();
        return Templates.files(project, paging.byPosition(files), paging, filesAddress(slug, q));
    }

    @POST
    @Path("files/{id}/remove")
    public Response removeFile(String slug, long id, @RestQuery @Nullable String q) {
        storedFiles.remove(slug, id);
        return Htmx.redirect(filesAddress(slug, q).toString());
    }

    private static Address filesAddress(String slug, @Nullable String q) {
        return Address.of("/projects/" + slug + "/files").with("q", q);
    }
}
