package porekey.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static porekey.api.TestProject.catalog;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.history.Action;
import porekey.rekey.Result;
import porekey.rekey.Sheet;
import porekey.rekey.decision.Choice;
import porekey.rekey.output.FileResult;

class GroupTest {
    @Test
    void likeEditsStandTogetherAndTheEasiestComeFirst() {
        assertThat(describe(Mill.result(), ""))
                .containsExactly(
                        "only the final full stop changed [1, 2, 3]",
                        "a number changed [4]",
                        "the wording changed [5]");
    }

    @Test
    void aWholePatchStandsApartFromTheLanguagesThatNeedAHand() {
        Result result = Mill.result(Mill.TEMPLATE, Mill.GERMAN, Mill.FRENCH.replace("3 sacs", "trois sacs"));

        assertThat(Group.all(result, Mill.filter("edit=risky")))
                .extracting(
                        Group::patched,
                        group -> group.members().get(0).files().stream()
                                .map(FileResult::path)
                                .toList())
                .containsExactly(tuple(true, List.of("de/Game.po")), tuple(false, List.of("fr/Game.po")));
    }

    @Test
    void aGroupFollowsADecisionForOneLanguageAndItsUndo() {
        Result open = Mill.result();
        assertThat(languagesOfBread(open)).isEqualTo(2);
        Result decided =
                Sheet.decided(open, 1, new Choice(Mill.BREAD, Action.REJECT, null, List.of("de/Game.po"), Map.of()));
        assertThat(languagesOfBread(decided)).isEqualTo(1);
        assertThat(languagesOfBread(Sheet.undone(decided, 1))).isEqualTo(2);
        assertThat(languagesOfBread(decided)).isEqualTo(1);
    }

    private static long languagesOfBread(Result result) {
        return Group.all(result, Mill.filter("")).stream()
                .flatMap(group -> group.members().stream())
                .filter(member -> member.item() == Mill.BREAD)
                .mapToLong(member -> member.files().size())
                .sum();
    }

    @Test
    void aFilterNarrowsTheGroups() {
        assertThat(describe(Mill.result(), "q=wheel")).containsExactly("only the final full stop changed [2]");
    }

    @Test
    void aTermThatWasRenamedAllOverIsAGroup() {
        List<String> lines = List.of(
                "Drink this to restore your %s",
                "Spells cost a great deal of %s", "Resting at an inn refills %s slowly");
        String template = catalog(
                "",
                lines.stream()
                        .map(line -> line.charAt(0) + "|" + line.formatted(line.startsWith("S") ? "Energy" : "energy"))
                        .toArray(String[]::new));
        String[] old = lines.stream()
                .map(line -> line.charAt(0) + "|" + line.formatted(line.startsWith("S") ? "Mana" : "mana") + "|"
                        + line.charAt(0))
                .toArray(String[]::new);
        assertThat(describe(Mill.result(template, catalog("de", old), catalog("fr", old)), ""))
                .containsExactly("“mana” became “energy” [0, 1, 2]");
    }

    @Test
    void aDamagedLanguageDoesNotRideAlongWithACosmeticEdit() {
        Result result = Mill.result(
                Mill.TEMPLATE, Mill.GERMAN, Mill.FRENCH.replace("\"Pain\"", "\"#-#-#-#-#  a.po  #-#-#-#-#\\nPain\""));
        Group.Member bread = Group.all(result, Mill.filter("")).get(0).members().get(0);
        assertThat(bread.item()).isEqualTo(Mill.BREAD);
        assertThat(bread.files()).extracting(FileResult::path).containsExactly("de/Game.po");
        assertThat(describe(result, "reason=damaged")).containsExactly("the entry could not be read for sure [1]");
    }

    @Test
    void aFuzzyFlagInAnyOpenLanguageMakesAGroupOfItsOwn() {
        Result result = Mill.result(Mill.TEMPLATE, Mill.GERMAN, Mill.FRENCH_WITH_FUZZY_BREAD);
        assertThat(describe(result, "edit=cosmetic"))
                .containsExactly(
                        "only the final full stop changed [2, 3]",
                        "only the final full stop changed, and a translation is flagged fuzzy [1]");
        assertThat(describe(result, "edit=cosmetic&language=de"))
                .containsExactly("only the final full stop changed [1, 2, 3]");
    }

    @ParameterizedTest
    @CsvSource({
        "Use mana now, Use manna now, “mana” became “manna”",
        "Use the key, Use the old key, “old” was added",
        "消耗法力值, 消耗能量值, “法力” became “能量”",
        "Go 😀, Go 😁, “😀” became “😁”",
    })
    void aTermChangeNamesWholeWords(String before, String after, String words) {
        assertThat(TermChange.between(before, after).describe()).isEqualTo(words);
    }

    private static List<String> describe(Result result, String query) {
        return Group.all(result, Mill.filter(query)).stream()
                .map(group -> group.summary() + " "
                        + group.members().stream().map(Group.Member::item).toList())
                .toList();
    }
}
