package porekey.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            use --merge. Or not                     | use the option “Merge files of this upload that have one path”. Or not
            used: thresholds.margin must be         | used: “Margin” must be
            use --source msgstr.                    | use the option “Source text of a native template: In msgstr”.
            stored (--use-stored), or               | stored (the option “Use the stored files too”), or
            with 'porekey repair --encoding NAME'   | with 'porekey repair --encoding NAME'
            de--merge.po has --unknown              | de--merge.po has --unknown
            """)
    void aFlagOrFieldIsNamedAsTheFormHasIt(String message, String shown) {
        assertThat(FormWords.inFormWords(message)).isEqualTo(shown);
    }
}
