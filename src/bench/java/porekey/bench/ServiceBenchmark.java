package porekey.bench;

import static porekey.bench.Times.median;
import static porekey.bench.Times.percentile;
import static porekey.bench.Times.secondsSince;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** The service as its users meet it: over HTTP, with its own PostgreSQL, within a 2 GB heap. */
final class ServiceBenchmark {
    private static final int LANGUAGES = 14;
    private static final int REPEATS = 3;
    private static final int WARM_UP = 20;
    private static final int ROUNDS = 100;

    private record Timing(long run, double upload, double work) {}

    private final Path launcher;
    private final Path folder;
    private final Figures figures;
    private final Map<String, List<Double>> millis = new LinkedHashMap<>();

    ServiceBenchmark(Path launcher, Path folder, Figures figures) {
        this.launcher = launcher;
        this.folder = folder;
        this.figures = figures;
    }

    void languages() throws Exception {
        figures.heading("The service: drops of 60,000 entries from one export, median of " + REPEATS);
        Game game = Game.ordinary(60_000, 0.03);
        Path template = game.writeTemplate(folder.resolve("service-template.po"));
        List<Path> drops = game.writeDrops(folder, LANGUAGES);
        try (var service = new RunningService(launcher, folder.resolve("service.log"), "2g")) {
            // Unmeasured: a cold JVM would slow the single drop, and flatter the ratio.
            run(service, template, drops.subList(0, 2));
            var one = new ArrayList<Timing>();
            var all = new ArrayList<Timing>();
            for (int i = 0; i < REPEATS; i++) {
                one.add(run(service, template, drops.subList(0, 1)));
                all.add(run(service, template, drops));
            }
            double oneTime = median(one.stream().map(Timing::work).toList());
            double allTime = median(all.stream().map(Timing::work).toList());
            figures.note(
                    "1 drop: upload, screening and storing",
                    median(one.stream().map(Timing::upload).toList()),
                    "s");
            figures.note(
                    "14 drops: upload, screening and storing",
                    median(all.stream().map(Timing::upload).toList()),
                    "s");
            figures.note("1 drop: uploaded to done", oneTime, "s");
            figures.note("14 drops: uploaded to done", allTime, "s");
            figures.atMost("14 drops against 1", allTime / oneTime, 5, "x");
            export(service, all.get(REPEATS - 1).run());
        }
    }

    void queue() throws Exception {
        figures.heading("The service: a run of 100,000 entries in 14 languages, 95th percentile of " + ROUNDS);
        Game game = Game.ordinary(100_000, 0.115);
        Path template = game.writeTemplate(folder.resolve("service-template.po"));
        try (var service = new RunningService(launcher, folder.resolve("service.log"), "2g")) {
            long run =
                    run(service, template, game.writeDrops(folder, LANGUAGES)).run();
            String cursor = "";
            for (int round = 0; round < WARM_UP + ROUNDS; round++) {
                cursor = review(service, "/runs/" + run, cursor);
            }
            figures.atLeast(
                    "open items at the end",
                    service.awaitDone(run).path("pending").asInt(),
                    10_000,
                    "");
            millis.forEach((name, times) ->
                    figures.atMost(name, percentile(times.subList(WARM_UP, times.size()), 95), 100, "ms"));
        }
    }

    /** Every page is asked for after a decision, so none can come from before it. Gives the next cursor. */
    private String review(RunningService service, String run, String cursor) throws Exception {
        String api = "/api/v1" + run;
        JsonNode page =
                RunningService.parse(get(service, "API: 20 open items", api + "/review?limit=20&cursor=" + cursor));
        JsonNode first = page.path("items").path(0);
        JsonNode second = page.path("items").path(1);
        String batch = "{\"decisions\": [{\"item\": " + first.path("id") + ", \"action\": \"accept\", \"candidate\": "
                + first.at("/candidates/0/id") + "}]}";
        String made =
                timed("API: a decision", () -> service.text("POST", api + "/decisions", RunningService.JSON, batch));
        get(service, "API: the run with its counts", api);
        timed(
                "API: an undo",
                () -> service.text(
                        "DELETE",
                        "/api/v1/decisions/" + RunningService.parse(made).path("id"),
                        RunningService.JSON,
                        ""));
        get(service, "page: an open item", run + "/review?item=" + second.path("id"));
        String form = "item=" + second.path("id") + "&action=accept&candidate="
                + encode(second.at("/candidates/0/id").asText());
        timed(
                "page: a decision, with the next item",
                () -> service.text("POST", run + "/review", "application/x-www-form-urlencoded", form));
        String word = encode(first.at("/entry/source").asText().split(" ")[0]);
        get(service, "page: the queue, filtered by text", run + "/review?q=" + word);
        get(service, "page: the groups", run + "/groups");
        get(service, "page: a search of all entries", run + "/entries?q=" + word);
        get(service, "page: the run", run);
        return page.path("next").asText("");
    }

    private void export(RunningService service, long run) throws Exception {
        long start = System.nanoTime();
        try (InputStream zip =
                service.call("GET", "/api/v1/runs/" + run + "/export", RunningService.JSON, BodyPublishers.noBody())) {
            zip.read();
            double first = secondsSince(start);
            zip.transferTo(OutputStream.nullOutputStream());
            figures.note("14 drops: the export", secondsSince(start), "s");
            figures.atMost("its first byte, as a share of that", 100 * first / secondsSince(start), 20, "%");
        }
    }

    private static Timing run(RunningService service, Path template, List<Path> drops) throws Exception {
        long start = System.nanoTime();
        long run = service.upload(service.createProject(), template, drops, false);
        double upload = secondsSince(start);
        service.awaitDone(run);
        return new Timing(run, upload, secondsSince(start) - upload);
    }

    private String get(RunningService service, String name, String path) throws Exception {
        return timed(name, () -> service.text("GET", path, RunningService.JSON, ""));
    }

    private String timed(String name, Callable<String> call) throws Exception {
        long start = System.nanoTime();
        String answer = call.call();
        millis.computeIfAbsent(name, each -> new ArrayList<>()).add(1000 * secondsSince(start));
        return answer;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
