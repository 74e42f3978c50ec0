package porekey.bench;

import static porekey.bench.Times.median;
import static porekey.bench.Times.secondsSince;

import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a project costs when it is old, and when the service has forgotten it. */
final class AgeBenchmark {

    private static final int NIGHTS = 365;
    private static final int MONTH = 30;
    private static final int CHANGES = 30;

    private final Path launcher;
    private final Path folder;
    private final Figures figures;

    AgeBenchmark(Path launcher, Path folder, Figures figures) {
        this.launcher = launcher;
        this.folder = folder;
        this.figures = figures;
    }

    void year() throws Exception {
        figures.heading("The service: a year of nightly builds and weekly deliveries, 19 x 3,000 strings, 1 GB heap");
        Game game = Game.ordinary(3_000, 0.03);
        Path template = game.writeTemplate(folder.resolve("age-template.po"));
        try (var service = new RunningService(launcher, folder.resolve("service.log"), "1g")) {
            // Unmeasured: a cold JVM would slow the first month, and flatter the ratio.
            String warmUp = service.createProject();
            service.awaitDone(service.upload(warmUp, template, game.writeDrops(folder, 19), false));
            for (int night = 0; night < MONTH; night++) {
                service.awaitDone(service.upload(warmUp, template, List.of(), true));
            }
            String project = service.createProject();
            service.awaitDone(service.upload(project, template, game.writeDrops(folder, 19), false));
            var seconds = new ArrayList<Double>();
            for (int night = 1; night <= NIGHTS; night++) {
                game.nextBuild(CHANGES);
                game.writeTemplate(template);
                List<Path> drops = night % 7 == 0 ? game.redelivered(CHANGES).writeDrops(folder, 19) : List.of();
                long start = System.nanoTime();
                service.awaitDone(service.upload(project, template, drops, true));
                seconds.add(secondsSince(start));
            }
            double first = median(seconds.subList(0, MONTH));
            double last = median(seconds.subList(NIGHTS - MONTH, NIGHTS));
            figures.note("a night of the first month, median", first, "s");
            figures.note("a night of the last month, median", last, "s");
            figures.atMost("the last month against the first", last / first, 1.3, "x");
            figures.atMost(
                    "a build's growth of the database, beside its upload",
                    growth(service, project, game, template),
                    100,
                    "KB");
        }
    }

    void restart() throws Exception {
        figures.heading("The service after a restart: 30 languages of 30,000 strings, 2 GB heap");
        Game game = Game.ordinary(30_000, 0.03);
        Path template = game.writeTemplate(folder.resolve("age-template.po"));
        List<Path> drops = game.writeDrops(folder, 30);
        try (var service = new RunningService(launcher, folder.resolve("service.log"), "2g")) {
            String project = service.createProject();
            long start = System.nanoTime();
            long first = service.upload(project, template, drops, false);
            service.awaitDone(first);
            double run = secondsSince(start);
            figures.note("the run, with its upload", run, "s");
            game.nextBuild(CHANGES);
            long second = service.upload(project, game.writeTemplate(template), List.of(), true);
            service.awaitDone(second);
            figures.atMost(
                    "the first review page, against the run",
                    afterRestart(service, "/runs/" + first + "/review") / run,
                    0.2,
                    "x");
            figures.atMost(
                    "what changed, against the run",
                    afterRestart(service, "/runs/" + second + "/changes") / run,
                    0.2,
                    "x");
        }
    }

    private static double afterRestart(RunningService service, String page) throws Exception {
        service.stop();
        service.start();
        long start = System.nanoTime();
        try (InputStream answer = service.call("GET", page, RunningService.JSON, BodyPublishers.noBody())) {
            answer.readAllBytes();
        }
        return secondsSince(start);
    }

    /** The mean of a further month. */
    private static double growth(RunningService service, String project, Game game, Path template) throws Exception {
        long before = service.bytesBesideUploads();
        for (int night = 0; night < MONTH; night++) {
            game.nextBuild(CHANGES);
            service.awaitDone(service.upload(project, game.writeTemplate(template), List.of(), true));
        }
        return (service.bytesBesideUploads() - before) / 1024.0 / MONTH;
    }
}
