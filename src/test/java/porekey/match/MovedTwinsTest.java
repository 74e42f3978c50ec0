package porekey.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import porekey.match.pass.CatalogMatcher;

/** Twins that change their catalog and their key, and keep their place. */
class MovedTwinsTest {
    private static final String GATE = " | You are ready to go now. | /Game/Gate.Prompt\n";
    private static final String SIGN = " | You are ready to go now. | /Game/Sign.Label\n";

    @Test
    void twinsThatSwapTheirCatalogsStayThemselves() {
        assertThat(origins(game("a" + GATE, "b" + SIGN), game("x" + SIGN, "y" + GATE)))
                .containsExactly("b", "a");
    }

    @Test
    void aTwinIsNotTheOneThatItReplacesInACatalog() {
        assertThat(origins(game("a" + GATE, "b" + SIGN), game("x" + SIGN, ""))).containsExactly("b");
    }

    @Test
    void aTwinThatHadLeftComesBackInAnotherCatalog() {
        assertThat(origins(game("a" + GATE, "~b" + SIGN), game("x" + GATE + "y" + SIGN, "")))
                .containsExactly("a", "b");
    }

    @Test
    void aKeyThatStaysInItsCatalogOutranksThePlace() {
        assertThat(origins(game("a" + GATE, "b" + SIGN), game("a" + SIGN, ""))).containsExactly("a");
    }

    private static List<Unit> game(String menu, String shop) {
        return Stream.concat(
                        Exports.units(menu).stream().map(unit -> unit.in("Menu")),
                        Exports.units(shop).stream().map(unit -> unit.in("Shop")))
                .toList();
    }

    /** For each new entry the key of the old one that it surely is, or else its verdict. */
    private static List<String> origins(List<Unit> old, List<Unit> fresh) {
        return CatalogMatcher.match(new Twins(old), new Twins(fresh), RuleSet.DEFAULT, Map.of()).links().stream()
                .map(link -> link.verdict() == Link.Verdict.LINKED && link.contenders() == 1
                        ? old.get(link.candidates().get(0).old()).key()
                        : link.verdict().name())
                .toList();
    }
}
