package porekey.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.history.Action;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.rekey.Sheet;
import porekey.rekey.decision.Choice;
import porekey.request.Page;
import porekey.request.Paging;

class FilteredEntriesTest {
    private static final Result MILL = Mill.result();

    @ParameterizedTest
    @CsvSource({
        "'', 0 1 2 3 4 5 6",
        "outcome=pending, 1 2 3 4 5",
        "outcome=rekeyed, 0",
        "outcome=untranslated, 6",
        "reason=edited&edit=cosmetic, 1 2 3",
        "outcome=pending&edit=risky, 4",
        "reason=conflict, ''",
        "q=WHEEL, 2",
        "q=n4, 4",
        "q=SÄCKE, 4",
        "q=säcke&language=fr, ''",
        "q=bienvenue&file=fr/Game.po, 0",
        "folder=ui, 0 1 2 3 4 5 6",
        "folder=ui/&outcome=rekeyed, 0",
        "folder=u, ''",
    })
    void filters(String query, String items) {
        assertThat(select(MILL, query)).isEqualTo(items);
    }

    @Test
    void scoresAreInclusive() {
        int score = MILL.candidates(Mill.SACKS).get(0).score();
        assertThat(select(MILL, "q=sacks&minScore=" + score + "&maxScore=" + score))
                .isEqualTo("4");
        assertThat(select(MILL, "q=sacks&minScore=" + (score + 1))).isEmpty();
        assertThat(select(MILL, "q=sacks&maxScore=" + (score - 1))).isEmpty();
    }

    @Test
    void aDecisionForOneLanguageLeavesTheItemOpenInTheOther() {
        var german = new Choice(Mill.BREAD, Action.REJECT, null, List.of("de/Game.po"), Map.of());
        Result decided = Sheet.decided(MILL, 1, german);
        assertThat(select(decided, "outcome=pending&language=de")).isEqualTo("2 3 4 5");
        assertThat(select(decided, "outcome=pending&language=fr")).isEqualTo("1 2 3 4 5");
    }

    @Test
    void aCursorSurvivesDecisionsOnThePageBefore() {
        Filter open = Mill.filter("").open();
        Page<Integer> first = new FilteredEntries(MILL, open).page(Paging.first(2));
        Result decided = Sheet.decided(MILL, 1, Choice.of(Mill.BREAD, Action.REJECT, null));
        assertThat(first.items()).containsExactly(1, 2);
        assertThat(new FilteredEntries(decided, open)
                        .page(Paging.of("2", first.next()))
                        .items())
                .containsExactly(3, 4);
    }

    @ParameterizedTest
    @CsvSource({"reason=odd, reason must be one of", "minScore=high, whole number", "language=ja, de/Game.po (de)"})
    void aFilterThatCanNeverHoldIsRejected(String query, String message) {
        assertThatThrownBy(() -> select(MILL, query))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining(message);
    }

    @Test
    void orphansAreFoundByTranslationAndRankedByLikeness() {
        Page<OrphanItem> found = OrphanItem.search(MILL, Mill.filter("q=flambeau"), null, Paging.first(9));
        assertThat(found.items())
                .singleElement()
                .satisfies(orphanItem -> assertThat(orphanItem.offers()).containsOnlyKeys("de/Game.po", "fr/Game.po"));
        Page<OrphanItem> ranked =
                OrphanItem.search(MILL, Mill.filter(""), MILL.entries().get(Mill.RATS), Paging.first(1));
        assertThat(ranked.items().get(0).entry().source()).isEqualTo("Rats have got into the cellar.");
    }

    private static String select(Result result, String query) {
        return Arrays.stream(new FilteredEntries(result, Mill.filter(query)).items())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }
}
