package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.rekey.output.FileResult;

/** A floor under the matcher, with a row for each kind of context. Each floor is a little under what it reaches. */
class AccuracyTest {
    @ParameterizedTest
    @CsvSource({"UNREAL, 99.5, 99", "LINES, 99.5, 99", "NOTES, 99.5, 99", "ORDER, 98, 99", "NOTHING, 0, 84"})
    void nothingIsWrongAndMostIsCarried(GeneratedGame.Context context, double leastTwins, double leastEdits) {
        var game = new GeneratedGame(context, 2_000);
        List<GeneratedGame.Text> texts = game.texts();
        FileResult output = Sheet.run(Sheet.file("game.pot", game.template()), Sheet.file("de.po", game.drop("de")))
                .files()
                .get(0);
        IntPredicate hasItsOwn = item -> output.cell(item)
                .formsOrCandidate()
                .equals(List.of(texts.get(item).translation("de")));
        IntPredicate finished = item -> output.cell(item).finished();
        List<Integer> unchanged = items(texts, text -> text.before().equals(text.after()));
        List<Integer> twins = items(
                texts,
                text -> text.before().equals(text.after()) && !text.after().contains(" "));
        List<Integer> edited =
                items(texts, text -> !text.before().isEmpty() && !text.before().equals(text.after()));

        assertThat(unchanged).as("wrong").noneMatch(finished.and(hasItsOwn.negate())::test);
        assertThat(edited).as("finished though edited").noneMatch(finished::test);
        assertThat(unchanged)
                .as("left waiting without a twin")
                .allMatch(item -> twins.contains(item) || finished.test(item));
        assertThat(percent(twins, finished)).as("twins carried").isGreaterThanOrEqualTo(leastTwins);
        assertThat(percent(edited, hasItsOwn))
                .as("edits offered their own text")
                .isGreaterThanOrEqualTo(leastEdits);
    }

    private static List<Integer> items(List<GeneratedGame.Text> texts, Predicate<GeneratedGame.Text> wanted) {
        return IntStream.range(0, texts.size())
                .filter(item -> wanted.test(texts.get(item)))
                .boxed()
                .toList();
    }

    private static double percent(List<Integer> items, IntPredicate holds) {
        return 100.0 * items.stream().filter(holds::test).count() / items.size();
    }
}
