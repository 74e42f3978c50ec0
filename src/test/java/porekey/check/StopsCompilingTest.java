package porekey.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;

class StopsCompilingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            no-wrap,  false, c-format,   Hinzufügen,    true
            no-wrap,  false, c-format,   %s (100%),     true
            no-wrap,  false, c-format,   %s hinzufügen, false
            c-format, false, php-format, %+5s,          true
            c-format, false, c-format,   Hinzufügen,    false
            c-format, true,  c-format,   Hinzufügen,    true
            c-format, false, no-wrap,    Hinzufügen,    false
            """)
    void onlyATextThatCompiledBeforeCanStop(
            String oldFlag, boolean wasObsolete, String flag, String text, boolean stops) {
        var checks = new Checks(Dialect.GETTEXT, Header.NONE, null, CheckRules.DEFAULT);
        assertThat(checks.stopsCompiling(message(oldFlag, wasObsolete), message(flag, false), List.of(text)))
                .isEqualTo(stops);
    }

    private static Message message(String flag, boolean obsolete) {
        return new Message(null, "Add %s", null, List.of(), List.of(), List.of(flag), obsolete);
    }
}
