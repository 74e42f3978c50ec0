package porekey.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import porekey.formats.po.Po;
import porekey.rekey.Result;
import porekey.rekey.Sheet;
import porekey.rekey.Studio;

class ChangesTest {
    private final Studio studio =
            new Studio().upload(Sheet.file("Game.pot", Runs.template("N")), Sheet.file("de/Game.po", Runs.DROP));
    private final Result earlier = studio.result();

    @Test
    void newKeysAloneChangeNothing() {
        assertThat(Changes.between(earlier, later(Runs.template("M"), Runs.DROP)))
                .containsExactly(new Changes("de/Game.po", "de", 0, 0, 0, 0, List.of()));
    }

    @Test
    void lostComesFirstThenChangedThenGained() {
        String drop = Po.HEADER
                + Runs.entry("P5", "Map", "Unfold your chart", "Entfalte die Karte")
                + Runs.entry("P1", "Menu", "Hoist the sail", "Hisse das Segel");
        assertThat(lines(later(Runs.template("M"), drop)))
                .containsExactly(
                        "lost ,N3 ,M3 []", "changed ,N1 ,M1 [Hisse das Segel]", "gained ,N5 ,M5 [Entfalte die Karte]");
    }

    @Test
    void anEditedSourceUnderANewKeyLosesItsTranslation() {
        String template = Runs.template("M").replace("Hoist the sail", "Hoist the sails");
        assertThat(lines(later(template, Runs.DROP))).containsExactly("lost ,N1 ,M1 []");
    }

    @Test
    void anEntryThatLeftTheGameIsNotLost() {
        String template = Runs.template("M").replace(Runs.entry("M1", "Menu", "Hoist the sail", ""), "");
        assertThat(Changes.between(earlier, later(template, Runs.DROP)))
                .containsExactly(new Changes("de/Game.po", "de", 0, 0, 0, 1, List.of()));
    }

    /** Of its own files, in the same project. */
    private Result later(String template, String drop) {
        return studio.upload(Sheet.file("Game.pot", template))
                .ownFiles(Sheet.file("de/Game.po", drop))
                .result();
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
