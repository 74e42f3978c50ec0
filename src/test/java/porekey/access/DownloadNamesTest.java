package porekey.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import porekey.access.http.DownloadNames;

class DownloadNamesTest {
    @Test
    void keepsOnlyTheLastPartOfAPath() {
        assertThat(DownloadNames.attachment("de/Game.po")).isEqualTo("attachment; filename=\"Game.po\"");
        assertThat(DownloadNames.attachment("..\\..\\Game.po")).isEqualTo("attachment; filename=\"Game.po\"");
        assertThat(DownloadNames.attachment("de/..")).isEqualTo("attachment; filename=\"download\"");
    }

    @Test
    void replacesWhatCouldEndTheHeaderOrDisguiseTheName() {
        assertThat(DownloadNames.attachment("a\"; b\r\n\u202Ec.po")).isEqualTo("attachment; filename=\"a__ b___c.po\"");
    }

    @Test
    void encodesOtherScriptsBesideAPlainName() {
        assertThat(DownloadNames.attachment("größe 1.po"))
                .isEqualTo("attachment; filename=\"gr__e 1.po\"; filename*=UTF-8''gr%C3%B6%C3%9Fe%201.po");
    }

    @Test
    void shortensALongNameButKeepsItsExtension() {
        assertThat(DownloadNames.attachment("x".repeat(500) + ".po"))
                .isEqualTo("attachment; filename=\"" + "x".repeat(117) + ".po\"");
    }
}
