package porekey.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.check.Finding;
import porekey.formats.po.Warning;
import porekey.history.OfferedText;
import porekey.history.state.Outcome;
import porekey.match.Matching;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogCounts;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.report.HtmlTemplates.Excerpt;
import porekey.report.HtmlTemplates.Listing;

/** One page to read or send on: the totals first, then what needs a person. It has no script and loads nothing. */
final class HtmlReport {
    // Together the lists stay under 10 MB, which a browser and a mailbox both take.
    private static final Listing REFUSED = new Listing("refusal.html", 500_000, "Warnings");
    private static final Listing LANGUAGES = new Listing("language.html", 500_000, "Summary");
    private static final Listing CATALOGS = new Listing("catalog.html", 500_000, "Catalogs");
    private static final Listing LEARNED = new Listing("line.html", 500_000, "");
    private static final Listing WARNINGS = new Listing("line.html", 500_000, "Warnings");
    private static final Listing FINDINGS = new Listing("row.html", 1_000_000, "Checks");
    private static final Listing PATCHES = new Listing("row.html", 1_000_000, "All entries");
    private static final Listing QUESTIONS = new Listing("question.html", 3_000_000, "Pending");
    private static final int BYTES_FOR_ORPHANS = 1_000_000;

    private static final int UNFOLDED_UP_TO = 20;
    private static final List<String> OUTCOMES =
            Stream.of(Outcome.values()).map(Outcome::label).toList();

    record Language(String path, String tag, Map<String, Integer> outcomes, int orphaned, WordCounts words) {}

    /** A row of a table: an entry, and then cells that each hold some texts. */
    record TextRow(String place, String key, List<List<String>> cells) {}

    private final Result result;

    private HtmlReport(Result result) {
        this.result = result;
    }

    static void write(Result result, OutputStream out) throws IOException {
        out.write(HtmlTemplates.compile("report.html")
                .execute(new HtmlReport(result).page())
                .getBytes(StandardCharsets.UTF_8));
    }

    private Map<String, Object> page() {
        var page = new HashMap<String, Object>();
        page.put("name", result.templates().name());
        page.put("entries", result.size());
        page.put("percent", percentTranslated());
        page.put("outcomes", OUTCOMES);
        page.put("refused", REFUSED.of(result.refused(), each -> each.problem().describe()));
        page.put("languages", LANGUAGES.of(result.files(), this::language));
        page.put("catalogs", CATALOGS.of(CatalogCounts.of(result.files()), catalog -> catalog));
        page.put("learned", LEARNED.of(result.changes(), Matching.Change::describe));
        page.put("warnings", WARNINGS.of(warnings(), Warning::describe));
        page.put("findings", FINDINGS.of(rows(cell -> !cell.findings().isEmpty()), HtmlReport::finding));
        page.put("patches", PATCHES.of(rows(Cell::patchedByRule), HtmlReport::patch));
        page.put("pending", questions());
        page.put(
                "orphaned",
                result.files().stream().mapToInt(file -> file.orphans().size()).sum());
        page.put("orphans", orphans());
        return page;
    }

    private long percentTranslated() {
        long open = result.files().stream()
                .mapToLong(file -> file.counts().pending() + file.counts().untranslated())
                .sum();
        long all = (long) result.size() * result.files().size();
        return (all - open) * 100 / Math.max(all, 1);
    }

    private Language language(FileResult file) {
        var outcomes = new LinkedHashMap<>(file.counts().asMap());
        outcomes.keySet().retainAll(OUTCOMES);
        return new Language(
                file.path(),
                Objects.requireNonNullElse(file.language(), "?"),
                outcomes,
                file.counts().orphaned(),
                WordCounts.of(result, file));
    }

    /** The rare kinds first, or a thousand of one kind would bury them. */
    private List<Warning> warnings() {
        List<Warning> all = Stream.concat(
                        result.warnings().stream(), result.files().stream().flatMap(file -> file.warnings().stream()))
                .toList();
        Map<String, Long> counts = all.stream().collect(groupingBy(Warning::code, counting()));
        return all.stream()
                .sorted(Comparator.comparing(each -> counts.getOrDefault(each.code(), 0L)))
                .toList();
    }

    private List<ReportRow> rows(Predicate<Cell> wanted) {
        return result.files().stream()
                .flatMap(file -> IntStream.range(0, result.size())
                        .filter(item -> wanted.test(file.cell(item)))
                        .mapToObj(item -> new ReportRow(result, file, item)))
                .toList();
    }

    private static TextRow finding(ReportRow row) {
        List<String> findings =
                row.cell().findings().stream().map(Finding::message).toList();
        return new TextRow(
                row.path(),
                row.entry().key(),
                List.of(List.of(row.source()), row.cell().forms(), findings));
    }

    private static TextRow patch(ReportRow row) {
        List<String> old = row.cell().offer().translation().forms();
        return new TextRow(
                row.path(),
                row.entry().key(),
                List.of(List.of(row.source()), old, row.cell().forms()));
    }

    private Excerpt questions() {
        List<Integer> items = result.pending().boxed().toList();
        return QUESTIONS.of(items, id -> HtmlQuestion.of(result.item(id), items.size() <= UNFOLDED_UP_TO));
    }

    /** By path. The outputs share the room. */
    private Map<String, Excerpt> orphans() {
        var listing = new Listing("row.html", BYTES_FOR_ORPHANS / result.files().size(), "Orphans");
        var orphans = new LinkedHashMap<String, Excerpt>();
        for (FileResult file : result.files()) {
            if (!file.orphans().isEmpty()) {
                orphans.put(file.path(), listing.of(file.orphans(), each -> orphan(each.offer())));
            }
        }
        return orphans;
    }

    private static TextRow orphan(OfferedText offer) {
        return new TextRow(
                offer.entry().catalog(),
                offer.entry().key(),
                List.of(List.of(offer.entry().source()), offer.translation().forms()));
    }
}
