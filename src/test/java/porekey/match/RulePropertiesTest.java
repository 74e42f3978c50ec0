package porekey.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import porekey.match.rules.Settings;

/** What no rule set may do, on generated pairs of exports. */
class RulePropertiesTest {
    private static final int SEEDS = 150;
    private static final int[] MARGINS = {1, 8, 19, 20, 21, 35, 60, 100, 101, 500};
    private static final List<String> TWINS = List.of("Watch", "Open", "Bow", "Light", "We set sail at first light");

    /** An old export with one translation for each entry, and the new export. */
    private record Sample(String old, List<String> texts, String fresh) {
        /** The entries that get a text without a person: those whose possible old entries all agree. */
        Set<Integer> finished(Map<Setting, Integer> settings) {
            List<Link> links = Exports.match(old, fresh, settings);
            List<Unit> before = Exports.units(old);
            List<Unit> now = Exports.units(fresh);
            return IntStream.range(0, links.size())
                    .filter(i -> agree(possible(links.get(i), now.get(i), before)))
                    .boxed()
                    .collect(Collectors.toSet());
        }

        private boolean agree(IntStream entries) {
            return entries.mapToObj(texts::get).distinct().count() == 1;
        }

        private static IntStream possible(Link link, Unit entry, List<Unit> before) {
            return switch (link.verdict()) {
                case LINKED ->
                    link.candidates().stream().limit(link.contenders()).mapToInt(Candidate::old);
                case OPEN ->
                    IntStream.range(0, before.size()).filter(i -> before.get(i).sameSource(entry));
                case NEW_USE, EDITED, NONE -> IntStream.empty();
            };
        }

        Set<Integer> newUses(Map<Setting, Integer> settings) {
            List<Link> links = Exports.match(old, fresh, settings);
            return IntStream.range(0, links.size())
                    .filter(i -> links.get(i).verdict() == Link.Verdict.NEW_USE)
                    .boxed()
                    .collect(Collectors.toSet());
        }
    }

    @Test
    void aHigherMarginFinishesNothingThatWasPending() {
        int askedMore = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            Sample sample = sample(random);
            Map<Setting, Integer> settings = seed % 3 == 0 ? weights(random) : new HashMap<>();
            var finished = new ArrayList<Set<Integer>>();
            for (int margin : MARGINS) {
                settings.put(Setting.MARGIN, margin);
                finished.add(sample.finished(settings));
            }
            for (int i = 1; i < MARGINS.length; i++) {
                assertThat(finished.get(i))
                        .as("seed %d, margin %d", seed, MARGINS[i])
                        .isSubsetOf(finished.get(i - 1));
                askedMore += finished.get(i - 1).size() - finished.get(i).size();
            }
        }
        assertThat(askedMore).as("the margin has an effect").isGreaterThan(SEEDS);
    }

    @Test
    void noWeightTurnsANewUseIntoAFinishedText() {
        int newUses = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            Sample sample = sample(random);
            List<Map<Setting, Integer>> ruleSets = List.of(Map.of(), weights(random), weights(random));
            Set<Integer> asked = ruleSets.stream()
                    .flatMap(each -> sample.newUses(each).stream())
                    .collect(Collectors.toSet());
            for (Map<Setting, Integer> settings : ruleSets) {
                assertThat(sample.finished(settings))
                        .as("seed %d, %s", seed, settings)
                        .noneMatch(asked::contains);
            }
            newUses += asked.size();
        }
        assertThat(newUses).as("the samples have new uses").isGreaterThan(SEEDS);
    }

    private static Map<Setting, Integer> weights(Random random) {
        var weights = new HashMap<Setting, Integer>();
        Settings.ALL.stream()
                .filter(setting -> setting.group() == Setting.Group.WEIGHTS && random.nextBoolean())
                .forEach(setting ->
                        weights.put(setting, List.of(0, 10, 40, 200, 1000).get(random.nextInt(5))));
        return weights;
    }

    /** Entries stay, leave, move or arrive; keys, locations and order each survive in some samples. */
    private static Sample sample(Random random) {
        boolean rekeyed = random.nextInt(4) > 0;
        boolean located = random.nextInt(4) > 0;
        var old = new ArrayList<String>();
        var texts = new ArrayList<String>();
        var fresh = new ArrayList<String>();
        for (int i = 0; i < 40; i++) {
            String source =
                    random.nextInt(3) == 0 ? TWINS.get(random.nextInt(TWINS.size())) : "Verse " + i + " of the song";
            String place = located ? "part" + i / 6 + ".c:" + 10 * i : "";
            String key = key(random);
            int fate = random.nextInt(10);
            if (fate != 0) {
                old.add(key + " | " + source + " | " + place);
                texts.add(source + random.nextInt(2));
            }
            if (fate != 1) {
                String now = fate == 2 && located ? "other" + i + ".c:1" : place;
                fresh.add((rekeyed ? key(random) : key) + " | " + source + " | " + now);
            }
        }
        if (random.nextInt(3) == 0) {
            Collections.shuffle(fresh, random);
        }
        return new Sample(String.join("\n", old), texts, String.join("\n", fresh));
    }

    private static String key(Random random) {
        return "%016XA".formatted(random.nextLong());
    }
}
