package porekey.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.check.Finding;
import porekey.formats.po.Warning;
import porekey.history.Decision;
import porekey.history.OfferedText;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogCounts;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Orphan;
import porekey.report.Workbook.Column;

/** The result as a workbook, for people who sort and filter. */
final class SheetReport {
    private static final Column FILE = new Column("File", 20);
    private static final List<Column> ENTRY = List.of(
            FILE,
            new Column("Key", 36),
            new Column("Source", 44),
            new Column("Outcome", 14),
            new Column("Reason", 13),
            new Column("Translation", 44),
            new Column("Old key", 36),
            new Column("Old source, if other", 44),
            new Column("Old translation, if other", 44),
            new Column("Checks", 36),
            new Column("Decision", 24),
            new Column("Score", 9),
            new Column("Evidence", 90),
            new Column("Locations", 90));

    private final Result result;
    private final Workbook book;

    private SheetReport(Result result, Workbook book) {
        this.result = result;
        this.book = book;
    }

    static void write(Result result, OutputStream out) throws IOException {
        Workbook.write(out, book -> {
            var report = new SheetReport(result, book);
            report.summary();
            report.catalogs();
            report.entries("Pending", Cell::pending);
            report.entries("Checks", cell -> !cell.findings().isEmpty());
            report.entries("All entries", cell -> true);
            report.orphans();
            report.warnings();
        });
    }

    private void summary() throws IOException {
        for (FileResult file : result.files()) {
            var columns = new ArrayList<>(List.of(FILE, new Column("Language", 12)));
            var cells = new ArrayList<>(List.of(file.path(), Objects.requireNonNullElse(file.language(), "")));
            file.counts().asMap().forEach((name, count) -> {
                columns.add(new Column(name, 15));
                cells.add(count.toString());
            });
            WordCounts.of(result, file).asMap().forEach((name, count) -> {
                columns.add(new Column(name + " words", 17));
                cells.add(count.toString());
            });
            if (file.path().equals(result.files().get(0).path())) {
                book.sheet("Summary", columns);
            }
            book.row(cells);
        }
    }

    private void catalogs() throws IOException {
        List<CatalogCounts> catalogs = CatalogCounts.of(result.files());
        if (!catalogs.isEmpty()) {
            book.sheet(
                    "Catalogs",
                    Stream.concat(
                                    Stream.of(new Column("Catalog", 30)),
                                    catalogs.get(0).counts().keySet().stream().map(name -> new Column(name, 15)))
                            .toList());
        }
        for (CatalogCounts catalog : catalogs) {
            book.row(Stream.concat(
                            Stream.of(catalog.template().name()),
                            catalog.counts().values().stream().map(String::valueOf))
                    .toList());
        }
    }

    private void entries(String title, Predicate<Cell> wanted) throws IOException {
        book.sheet(title, ENTRY);
        for (FileResult file : result.files()) {
            for (ReportRow row : ReportRow.all(result, file)) {
                if (wanted.test(row.cell())) {
                    book.row(cells(row));
                }
            }
        }
    }

    private static List<String> cells(ReportRow row) {
        Cell cell = row.cell();
        OfferedText origin = cell.origin();
        Decision decision = cell.decision();
        List<String> evidence = row.evidence().stream()
                .map(each -> (each.points() > 0 ? "+" : "") + each.points() + " " + each.detail())
                .toList();
        return List.of(
                row.path(),
                row.entry().key(),
                row.plural() == null ? row.source() : row.source() + "\n" + row.plural(),
                cell.outcome().label(),
                row.remark(),
                String.join("\n", cell.forms()),
                origin == null ? "" : origin.entry().key(),
                origin == null || origin.entry().sameSource(row.entry())
                        ? ""
                        : origin.entry().source(),
                origin == null || origin.translation().forms().equals(cell.forms()) ? "" : text(origin),
                cell.findings().stream().map(Finding::message).collect(Collectors.joining("\n")),
                decision == null ? "" : decision.action().label() + " by " + decision.actor(),
                evidence.isEmpty() ? "" : String.valueOf(row.score()),
                String.join("; ", evidence),
                String.join("\n", row.entry().locations()));
    }

    private void orphans() throws IOException {
        book.sheet(
                "Orphans",
                List.of(
                        FILE,
                        new Column("Line", 9),
                        new Column("Old key", 36),
                        new Column("Source", 60),
                        new Column("Translation", 60)));
        for (FileResult file : result.files()) {
            for (Orphan orphan : file.orphans()) {
                OfferedText offer = orphan.offer();
                book.row(List.of(
                        file.path(),
                        String.valueOf(offer.line()),
                        offer.entry().key(),
                        offer.entry().source(),
                        text(offer)));
            }
        }
    }

    private void warnings() throws IOException {
        book.sheet(
                "Warnings",
                List.of(
                        new Column("File", 40),
                        new Column("Line", 9),
                        new Column("Code", 24),
                        new Column("Message", 120)));
        var warnings = new ArrayList<>(result.warnings());
        result.refused().forEach(refused -> warnings.add(refused.problem()));
        result.files().forEach(file -> warnings.addAll(file.warnings()));
        for (Warning each : warnings) {
            book.row(List.of(
                    each.file(), each.line() > 0 ? String.valueOf(each.line()) : "", each.code(), each.message()));
        }
    }

    private static String text(OfferedText offer) {
        return offer.translation().hasText()
                ? String.join("\n", offer.translation().forms())
                : "";
    }
}
