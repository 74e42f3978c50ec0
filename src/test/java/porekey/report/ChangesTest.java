package porekey.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import porekey.po.Po;
import porekey.rekey.Result;

class ChangesTest {
    private final Result earlier = Runs.run(Runs.template("N"), Runs.DROP);

    @Test
    void newKeysAloneChangeNothing() {
        assertThat(Changes.between(earlier, Runs.run(Runs.template("M"), Runs.DROP)))
                .containsExactly(new Changes("de/Game.po", "de", 0, 0, 0, 0, List.of()));
    }

    @Test
    void lostComesFirstThenChangedThenGained() {
        String drop = Po.HEADER
                + Runs.entry("P5", "Map", "Unfold your chart", "Entfalte die Karte")
                + Runs.entry("P1", "Menu", "Hoist the sail", "Hisse das Segel");
        assertThat(lines(Runs.run(Runs.template("M"), drop)))
                .containsExactly(
                        "lost ,N3 ,M3 []", "changed ,N1 ,M1 [Hisse das Segel]", "gained ,N5 ,M5 [Entfalte die Karte]");
    }

    @Test
    void anEditedSourceUnderANewKeyLosesItsTranslation() {
        String template = Runs.template("M").replace("Hoist the sail", "Hoist the sails");
        assertThat(lines(Runs.run(template, Runs.DROP))).containsExactly("lost ,N1 ,M1 []");
    }

    @Test
    void anEntryThatLeftTheGameIsNotLost() {
        String template = Runs.template("M").replace(Runs.entry("M1", "Menu", "Hoist the sail", ""), "");
        assertThat(Changes.between(earlier, Runs.run(template, Runs.DROP)))
                .containsExactly(new Changes("de/Game.po", "de", 0, 0, 0, 1, List.of()));
    }

    private List<String> lines(Result later) {
        return Changes.between(earlier, later).get(0).entries().stream()
                .map(change -> String.join(
                        " ",
                        change.kind().label(),
                        change.earlier().key(),
                        change.entry().key(),
                        change.after().toString()))
                .toList();
    }
}
