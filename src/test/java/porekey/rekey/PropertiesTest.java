package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.rekey.Sheet.file;
import static porekey.rekey.Sheet.output;
import static porekey.rekey.Sheet.po;
import static porekey.rekey.Sheet.rekey;
import static porekey.rekey.Sheet.run;
import static porekey.rekey.Sheet.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import porekey.formats.po.Entry;
import porekey.formats.po.Po;
import porekey.rekey.output.Counts;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;

class PropertiesTest {
    private static final String[] WORDS = {
        "bow", "mast", "Öl", "帆", "{Name}", "3", "row the", "\\n", "far shore", "\\\"aye\\\""
    };

    /**
     * Each translation names its entry, so that any text in an output can be traced.
     *
     * @param ownTexts for each entry of the template, its finished translation if its source is unchanged; else empty
     */
    record Revision(String drop, String template, List<String> ownTexts) {}

    @Provide
    Arbitrary<Revision> revisions() {
        return Arbitraries.longs().map(seed -> revise(new Random(seed)));
    }

    private static Revision revise(Random random) {
        boolean located = random.nextBoolean();
        boolean keysHold = random.nextBoolean();
        var old = new ArrayList<String>();
        var fresh = new ArrayList<Map.Entry<String, String>>();
        int size = 1 + random.nextInt(random.nextInt(10) == 0 ? 400 : 30);
        for (int i = 0; i < size; i++) {
            String source = IntStream.rangeClosed(0, random.nextInt(4))
                    .mapToObj(word -> WORDS[random.nextInt(WORDS.length)])
                    .collect(Collectors.joining(" "));
            String location = located ? "src/f" + random.nextInt(4) + ".c:" + (i * 3 + 1) : "";
            String mark =
                    i == 0 ? "" : List.of("~", "?", "", "", "", "", "", "").get(random.nextInt(8));
            String translation = i > 0 && random.nextInt(8) == 0 ? "" : "T" + i + "T";
            old.add(mark + "k" + i + " | " + source + " | " + translation + " | " + location);
            if (i == 0 || random.nextInt(8) > 0) {
                String edit = random.nextInt(6) == 0 ? " " + WORDS[random.nextInt(WORDS.length)] : "";
                String key = keysHold ? "k" + i : "n" + Long.toHexString(random.nextLong());
                fresh.add(Map.entry(
                        key + " | " + source + edit + " | | " + location, (mark + edit).isEmpty() ? translation : ""));
            }
        }
        if (random.nextBoolean()) {
            Collections.shuffle(fresh, random);
        }
        return new Revision(
                String.join("\n", old),
                fresh.stream().map(Map.Entry::getKey).collect(Collectors.joining("\n")),
                fresh.stream().map(Map.Entry::getValue).toList());
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void aFileAgainstItselfIsUnchanged(@ForAll("revisions") Revision revision) {
        String text = po("de", revision.drop());

        assertThat(output(run(file("template.po", text), file("de.po", text)))).isEqualTo(text);
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void aSecondRunChangesNothing(@ForAll("revisions") Revision revision) {
        String first = output(rekey(revision.drop(), revision.template()));

        assertThat(output(run(template(revision.template()), file("de.po", first))))
                .isEqualTo(first);
    }

    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    void everyEntryIsAccountedFor(@ForAll("revisions") Revision revision, @ForAll OutputOptions.Pending pending) {
        Result result = rekey(revision.drop(), revision.template());
        var options = new OutputOptions(pending, true);
        Counts counts = result.files().get(0).counts();
        String everything = output(result, options) + result.files().get(0).warnings(options);

        assertThat(counts.kept() + counts.rekeyed() + counts.reused() + counts.pending() + counts.untranslated())
                .isEqualTo(revision.template().lines().count());
        Pattern.compile("T\\d+T")
                .matcher(revision.drop())
                .results()
                .forEach(text -> assertThat(everything).contains(text.group()));
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void oneThreadAndManyGiveTheSame(@ForAll("revisions") Revision revision) throws Exception {
        Result one = inPool(1, revision);
        Result many = inPool(8, revision);

        assertThat(many.history().comparisons()).isEqualTo(one.history().comparisons());
        assertThat(output(many)).isEqualTo(output(one));
    }

    @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
    void aChangedSourceIsNeverFinished(@ForAll("revisions") Revision revision) {
        var sourceOf = new HashMap<String, String>();
        Po.read(po("de", revision.drop()))
                .entries()
                .forEach(entry -> sourceOf.put(
                        entry.translation().forms().get(0), entry.message().id()));
        var fuzzy = new OutputOptions(OutputOptions.Pending.FUZZY, false);

        for (Entry entry : Po.read(output(rekey(revision.drop(), revision.template()), fuzzy))
                .entries()) {
            if (entry.translation().finished()) {
                assertThat(sourceOf.get(entry.translation().forms().get(0)))
                        .isEqualTo(entry.message().id());
            }
        }
    }

    /** A quarter of the sources are one of ten words, so most of these have twins with other texts. */
    @Property(tries = 150, seed = "6", shrinking = ShrinkingMode.OFF)
    void aTwinIsNeverFinishedWithAnothersText(@ForAll("revisions") Revision revision) {
        FileResult output = rekey(revision.drop(), revision.template()).files().get(0);

        for (int item = 0; item < revision.ownTexts().size(); item++) {
            String own = revision.ownTexts().get(item);
            if (!own.isEmpty() && output.cell(item).finished()) {
                assertThat(output.cell(item).forms()).as("entry %d", item).containsExactly(own);
            }
        }
    }

    private static Result inPool(int threads, Revision revision) throws Exception {
        var pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> rekey(revision.drop(), revision.template()))
                    .get();
        } finally {
            pool.shutdown();
        }
    }
}
