package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.layout.LanguageFolders;
import porekey.project.Projects;
import porekey.project.files.StoredFile;
import porekey.project.files.StoredFiles;
import porekey.project.files.Uploads;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogFile;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;
import porekey.rekey.portable.DecisionJson;
import porekey.rekey.portable.PortableDecision;
import porekey.report.OutputArchive;
import porekey.report.ReportFormat;
import porekey.report.VendorPack;
import porekey.request.QueryWords;
import porekey.run.Run;
import porekey.store.PortableDecisionRows;

/** Everything that leaves the service as a file, under the decisions in force. Each goes into the audit log. */
@ApplicationScoped
public class Exports {
    public static final String ZIP = "application/zip";
    public static final String BYTES = "application/octet-stream";
    public static final String PO = "text/x-gettext-translation; charset=UTF-8";

    private final Reviews reviews;
    private final Projects projects;
    private final PortableDecisionRows rows;
    private final Audit audit;
    private final StoredFiles storedFiles;
    private final Uploads uploads;

    Exports(
            Reviews reviews,
            Projects projects,
            PortableDecisionRows rows,
            Audit audit,
            StoredFiles storedFiles,
            Uploads uploads) {
        this.storedFiles = storedFiles;
        this.uploads = uploads;
        this.reviews = reviews;
        this.projects = projects;
        this.rows = rows;
        this.audit = audit;
    }

    /** One file, a ZIP of one language's catalogs, or without a path a ZIP of all. Options that are null are as the run was started with. */
    public Download outputs(
            long runId, @Nullable String path, OutputOptions.@Nullable Pending pending, @Nullable Boolean obsolete) {
        Review review = reviews.open(runId, Role.VIEWER);
        OutputOptions usual = review.run().options().output();
        var options = new OutputOptions(
                pending == null ? usual.pending() : pending, obsolete == null ? usual.obsolete() : obsolete);
        if (path == null || path.isEmpty()) {
            return logged(
                    review,
                    new Download(
                            name(review, ".zip"),
                            ZIP,
                            out -> OutputArchive.write(review.result().catalogFiles(), options, out)));
        }
        Result result = review.result();
        Optional<CatalogFile> file = catalogFile(review, path);
        if (file.isPresent()) {
            return logged(review, new Download(path, PO, out -> file.get().write(options, out)));
        }
        List<CatalogFile> language =
                CatalogFile.all(review.file(path), result.refused()).toList();
        return logged(
                review,
                new Download(
                        name(review, "-" + LanguageFolders.nameOf(path) + ".zip"),
                        ZIP,
                        out -> OutputArchive.write(language, options, out)));
    }

    /** What translators still have to do: for one output, or without a path a ZIP for all. */
    public Download vendorPack(long runId, @Nullable String path) {
        Review review = reviews.open(runId, Role.VIEWER);
        if (path == null || path.isEmpty()) {
            return logged(
                    review,
                    new Download(
                            name(review, "-vendor-pack.zip"), ZIP, out -> VendorPack.writeZip(review.result(), out)));
        }
        Result result = review.result();
        Optional<CatalogFile> file = catalogFile(review, path);
        if (file.isPresent()) {
            return logged(review, new Download(path, PO, out -> VendorPack.write(result, file.get(), out)));
        }
        List<FileResult> language = List.of(review.file(path));
        return logged(
                review,
                new Download(
                        name(review, "-" + LanguageFolders.nameOf(path) + "-vendor-pack.zip"),
                        ZIP,
                        out -> VendorPack.writeZip(result, language, out)));
    }

    /** As CSV it is the key map. */
    public Download report(long runId, ReportFormat format) {
        Review review = reviews.open(runId, Role.VIEWER);
        String name = name(review, (format == ReportFormat.CSV ? "-key-map." : "-report.") + format.extension());
        return logged(review, new Download(name, format.mediaType(), out -> format.write(review.result(), out)));
    }

    /** The file that {@code rekey --decisions} reads. */
    public Download decisions(String slug) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        List<PortableDecision> decisions = rows.inForce(projectId);
        audit.record(projectId, "decision.export", QueryWords.counted(decisions.size(), "decision"));
        return new Download(
                slug + "-decisions.json", "application/json", out -> DecisionJson.writeFile(decisions, out));
    }

    /** As it was uploaded. */
    public Download storedFile(String slug, long fileId) {
        StoredFile file = storedFiles.get(slug, fileId);
        audit.record(projects.get(slug, Role.VIEWER).id(), "file.export", "file " + fileId);
        return new Download(file.path(), BYTES, out -> {
            try (InputStream in = uploads.read(file).content().open()) {
                in.transferTo(out);
            }
        });
    }

    private static Optional<CatalogFile> catalogFile(Review review, String path) {
        return review.result().catalogFiles().stream()
                .filter(each -> each.path().equals(path))
                .findFirst();
    }

    private Download logged(Review review, Download download) {
        audit.record(
                review.run().projectId(), "run.export", "run " + review.run().id() + ", " + download.name());
        return download;
    }

    private static String name(Review review, String ending) {
        Run run = review.run();
        return run.project() + "-run-" + run.id() + ending;
    }
}
