package porekey.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static porekey.report.Html.number;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import porekey.check.Finding;
import porekey.formats.po.Warning;
import porekey.history.OfferedText;
import porekey.history.state.Outcome;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogCounts;
import porekey.rekey.output.FileResult;

/** One page to read or send on: the totals first, then what needs a person. It has no script and loads nothing. */
final class HtmlReport {
    private final Result result;
    private final Html html;
    private final List<Warning> warnings;
    private final List<ReportRow> failing = new ArrayList<>();

    private HtmlReport(Result result, Html html) {
        this.result = result;
        this.html = html;
        warnings = new ArrayList<>(result.warnings());
        for (FileResult file : result.files()) {
            warnings.addAll(file.warnings());
            for (ReportRow row : ReportRow.all(result, file)) {
                if (!row.cell().findings().isEmpty()) {
                    failing.add(row);
                }
            }
        }
    }

    static void write(Result result, OutputStream out) throws IOException {
        var html = new Html(out);
        new HtmlReport(result, html).page();
        html.flush();
    }

    private void page() throws IOException {
        html.put("""
                <!DOCTYPE html>
                <html lang=en><head><meta charset=utf-8>
                <meta name=viewport content="width=device-width, initial-scale=1">
                <meta http-equiv=Content-Security-Policy content="default-src 'none'; style-src 'unsafe-inline'">
                <title>porekey report: {}</title><style>
                """, result.templates().name());
        try (InputStream style = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            html.put(new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
        html.put(
                "</style></head><body><main><p class=brand>porekey report</p><h1>{}</h1>\n",
                result.templates().name());
        totals();
        refused();
        outcomes();
        catalogs();
        learned();
        findings();
        patches();
        warnings();
        if (result.pendingCount() > 0) {
            section("pending", "Strings that need a person", result.pendingCount());
            new HtmlReview(result, html).write();
        }
        orphans();
        html.put("</main></body></html>\n");
    }

    private void totals() throws IOException {
        long translated = 0;
        for (FileResult file : result.files()) {
            translated += file.counts().kept()
                    + file.counts().rekeyed()
                    + file.counts().reused()
                    + file.counts().reviewed();
        }
        long all = Math.max((long) result.size() * result.files().size(), 1);
        String tile = "<a href=#{}><b>{}</b>{}</a>";
        int files = result.files().size();
        html.put(
                "<nav>" + tile,
                "outcomes",
                number(result.size()),
                "entries, in " + files + (files == 1 ? " file" : " files"));
        html.put(tile, "outcomes", translated * 100 / all + "%", "translated");
        html.put(tile, "pending", number(result.pendingCount()), "need a person");
        html.put(tile, "checks", number(failing.size()), "fail a check");
        html.put(tile + "</nav>\n", "warnings", number(warnings.size()), warnings.size() == 1 ? "warning" : "warnings");
    }

    private void refused() throws IOException {
        for (var refused : result.refused()) {
            html.put(
                    "<p class=refused><b>Refused:</b> {}</p>\n",
                    refused.problem().describe());
        }
    }

    private void outcomes() throws IOException {
        html.put("<h2 id=outcomes>Outcomes</h2><div class=wide><table class=counts><tr><th>File<th>Language<th>");
        for (Outcome outcome : Outcome.values()) {
            html.put("<th class=n><i class={}></i>{}", outcome.label(), outcome.label());
        }
        html.put("<th class=n>orphaned<th class='n words'>new words<th class=n>edited<th class=n>saved\n");
        for (FileResult file : result.files()) {
            Map<String, Integer> counts = file.counts().asMap();
            html.put(
                    "<tr><td>{}<td>{}<td><div class=bar>",
                    file.path(),
                    Objects.requireNonNullElse(file.language(), "?"));
            for (Outcome outcome : Outcome.values()) {
                html.put(
                        "<span class={} style=flex:{}></span>",
                        outcome.label(),
                        counts.getOrDefault(outcome.label(), 0));
            }
            html.put("</div>");
            for (Outcome outcome : Outcome.values()) {
                html.put("<td class=n>{}", number(counts.getOrDefault(outcome.label(), 0)));
            }
            WordCounts words = WordCounts.of(result, file);
            html.put(
                    "<td class=n>{}<td class='n words'>{}<td class=n>{}<td class=n>{}\n",
                    number(file.counts().orphaned()),
                    number(words.fresh()),
                    number(words.edited()),
                    number(words.saved()));
        }
        html.put("</table></div>\n");
    }

    private void learned() throws IOException {
        if (!result.changes().isEmpty()) {
            section("learned", "Learned from the files", result.changes().size());
            html.list("<ul>", result.changes(), change -> html.put("<li>{}\n", change.describe()), "</ul>");
        }
    }

    private void catalogs() throws IOException {
        List<CatalogCounts> catalogs = CatalogCounts.of(result.files());
        if (catalogs.isEmpty()) {
            return;
        }
        html.put("<h2>Catalogs, in all languages</h2><div class=wide><table class=counts><tr><th>Catalog");
        for (String outcome : catalogs.get(0).counts().keySet()) {
            html.put("<th class=n>{}", outcome);
        }
        for (CatalogCounts catalog : catalogs) {
            html.put("\n<tr><td>{}", catalog.template().name());
            for (int count : catalog.counts().values()) {
                html.put("<td class=n>{}", number(count));
            }
        }
        html.put("</table></div>\n");
    }

    private void findings() throws IOException {
        if (failing.isEmpty()) {
            return;
        }
        section("checks", "Translations that fail a check", failing.size());
        html.list(
                "<table><tr><th>File and key<th>Source<th>Translation<th>Finding",
                failing,
                row -> {
                    html.put(
                            "<tr><td>{}<br><code>{}</code><td>",
                            row.path(),
                            row.entry().key());
                    html.texts(List.of(row.source()));
                    html.put("<td>");
                    html.texts(row.cell().forms());
                    html.put("<td>");
                    for (Finding finding : row.cell().findings()) {
                        html.put("<div>{}</div>\n", finding.message());
                    }
                },
                "</table>");
    }

    private void patches() throws IOException {
        List<ReportRow> rows = result.files().stream()
                .flatMap(file -> IntStream.range(0, result.size())
                        .filter(item -> file.cell(item).patchedByRule())
                        .mapToObj(item -> new ReportRow(result, file, item)))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        section("patches", "Patches that the rule set accepted", rows.size());
        html.list(
                "<table><tr><th>File and key<th>Source<th>Old translation<th>Patched",
                rows,
                row -> {
                    html.put(
                            "\n<tr><td>{}<br><code>{}</code><td>",
                            row.file().path(),
                            row.entry().key());
                    html.texts(List.of(row.source()));
                    html.put("<td>");
                    html.texts(row.cell().offer().translation().forms());
                    html.put("<td>");
                    html.texts(row.cell().forms());
                },
                "</table>");
    }

    private void warnings() throws IOException {
        if (!warnings.isEmpty()) {
            section("warnings", "Warnings", warnings.size());
            // The rare kinds first, or a thousand of one kind would bury them.
            Map<String, Long> counts = warnings.stream().collect(groupingBy(Warning::code, counting()));
            warnings.sort(Comparator.comparing(each -> counts.getOrDefault(each.code(), 0L)));
            html.list("<ul class=scroll tabindex=0>", warnings, each -> html.put("<li>{}\n", each.describe()), "</ul>");
        }
    }

    private void orphans() throws IOException {
        int count =
                result.files().stream().mapToInt(file -> file.orphans().size()).sum();
        if (count > 0) {
            section("orphans", "Translations that are written nowhere", count);
        }
        for (FileResult file : result.files()) {
            if (!file.orphans().isEmpty()) {
                html.put(
                        "<details><summary>{} <small>{}</small></summary>",
                        file.path(),
                        number(file.orphans().size()));
                html.list(
                        "<table><tr><th>Old key<th>Source<th>Translation",
                        file.orphans(),
                        orphan -> {
                            OfferedText offer = orphan.offer();
                            html.put(
                                    "\n<tr><td><code>{}</code><td>",
                                    offer.entry().key());
                            html.texts(List.of(offer.entry().source()));
                            html.put("<td>");
                            html.texts(offer.translation().forms());
                        },
                        "</table>");
                html.put("</details>\n");
            }
        }
    }

    private void section(String id, String title, int count) throws IOException {
        html.put("<h2 id={}>{} <small>{}</small></h2>\n", id, title, number(count));
    }
}
