package porekey.queue;

import static porekey.api.TestProject.catalog;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.intake.InputFile;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.input.Progress;

/** A tiny game with a queue: three lost full stops, a changed number, and a reworded line that holds markup. */
public final class Mill {
    public static final int WELCOME = 0;
    public static final int BREAD = 1;
    public static final int WATER = 2;
    public static final int RATS = 3;
    public static final int SACKS = 4;
    public static final int MARKUP = 5;
    public static final int LAMP = 6;
    public static final String MARKUP_SOURCE = "<img src=x onerror=alert(1)> Press <b>Start</b> to grind {0} now";

    public static final String TEMPLATE = catalog(
            "",
            "N0|Welcome to the mill",
            "N1|Bread is baked every morning",
            "N2|Water turns the great wheel",
            "N3|Rats have got into the cellar",
            "N4|Carry 5 sacks up to the loft",
            "N5|" + MARKUP_SOURCE,
            "N6|Lamp");

    public static final String GERMAN = drop(
            "de",
            "Willkommen",
            "Brot",
            "Wasser",
            "Ratten",
            "Trage 3 Säcke",
            "<img src=x onerror=alert(2)> <b>Start</b> mahlt {0}",
            "Fackel");
    public static final String FRENCH = drop(
            "fr",
            "Bienvenue",
            "Pain",
            "Eau",
            "Rongeurs",
            "Porte 3 sacs",
            "<img src=x onerror=alert(2)> <b>Start</b> moud {0}",
            "Flambeau");

    public static final String FRENCH_WITH_FUZZY_BREAD = FRENCH.replace("msgctxt \"b\"", "#, fuzzy\nmsgctxt \"b\"");

    private Mill() {}

    public static String drop(String language, String... texts) {
        return catalog(
                language,
                "a|Welcome to the mill|" + texts[0],
                "b|Bread is baked every morning.|" + texts[1],
                "c|Water turns the great wheel.|" + texts[2],
                "d|Rats have got into the cellar.|" + texts[3],
                "e|Carry 3 sacks up to the loft|" + texts[4],
                "f|" + MARKUP_SOURCE.replace("now", "today") + "|" + texts[5],
                "g|Burning torch of pitch|" + texts[6]);
    }

    public static TestRun run(TestProject project) {
        return project.upload()
                .template(TEMPLATE)
                .drop("de/Game.po", GERMAN)
                .drop("fr/Game.po", FRENCH)
                .run();
    }

    static Result result() {
        return result(TEMPLATE, GERMAN, FRENCH);
    }

    static Result result(String template, String german, String french) {
        return Job.of(file("Game.pot", template), List.of(file("de/Game.po", german), file("fr/Game.po", french)))
                .run(Progress.SILENT);
    }

    /** From the text of a query. */
    static Filter filter(String query) {
        Map<String, String> parameters = Stream.of(query.split("&"))
                .filter(part -> !part.isEmpty())
                .map(part -> part.split("=", 2))
                .collect(Collectors.toMap(part -> part[0], part -> part[1]));
        return Filter.read(parameters::get);
    }

    private static InputFile file(String path, String text) {
        return InputFile.of(path, text.getBytes(StandardCharsets.UTF_8));
    }
}
