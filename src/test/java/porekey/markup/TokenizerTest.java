package porekey.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.markup.Syntax.Engine;

class TokenizerTest {
    private static final OwnPlaceholders HERO = new OwnPlaceholders(List.of("\\$[a-z_]+"));

    /** Each token but text stands in ‹›, after the first letter of its kind. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            OTHER ~ - ~ P‹%1$s› has N‹1,500› T‹<a href="%2$s">›oarsT‹</a>›, N‹100%› sure
            OTHER ~ - ~ P‹{{name}}› and P‹{0:N2}› on P‹%site›, P‹@count› times N‹-3.5›
            OTHER ~ - ~ T‹<0>›[sic] T‹[wave amp=5]›N‹٣›T‹[/wave]›T‹</0>›T‹[CR]› <N‹3›
            OTHER ~ - ~ C‹{n, plural, one {›an oarC‹} other {›P‹#› P‹{kind}›C‹}}›
            OTHER ~ - ~ P‹$hero_name› has $N‹5›
            OTHER ~ c-format ~ P‹% d›E‹%%› {x} P‹%<PRId64>›
            OTHER ~ java-format ~ '{N‹0›}' P‹{1,number}›
            OTHER ~ no-c-format ~ %s
            UNREAL ~ - ~ P‹{N}›C‹|plural(one="›a, bC‹",other=›P‹{N}› cC‹)› E‹`{›T‹<Warn>›xT‹</>›
            """)
    void cuts(Engine engine, String flag, String marked) {
        String text = marked.replaceAll(".‹|›", "");
        String cut = Tokenizer.tokens(text, Syntax.of(engine, List.of(flag), text, HERO)).stream()
                .map(token -> token.kind() == Token.Kind.TEXT
                        ? token.text()
                        : token.kind().name().charAt(0) + "‹" + token.text() + "›")
                .collect(Collectors.joining());
        assertThat(cut).isEqualTo(marked);
    }

    @Test
    void aPlaceholderInsideATagIsStillFilled() {
        assertThat(Tokenizer.placeholders("<a href=\"{url}\">", Syntax.ANY))
                .map(Token::text)
                .containsExactly("{url}");
    }

    @Test
    void theTokensOfAnyTextAreThatText() {
        String[] pieces =
                "{ } {a} {0} % %s %1$d $ $a < > <b> </b> </> [ ] [b] ' \" \\ ` , = ( ) | # 7 x {n,plural, {0,choice, other{ |plural( |gender("
                        .split(" ");
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(10), 0, pieces.length)
                    .mapToObj(at -> pieces[at])
                    .collect(Collectors.joining());
            List<Format> formats =
                    i % 2 == 0 ? List.of() : List.of(Format.values()[random.nextInt(Format.values().length)]);
            var syntax = new Syntax(Engine.values()[i % 3], formats, Syntax.Percent.BY_LOOKS, HERO);
            assertThat(Tokenizer.tokens(text, syntax).stream().map(Token::text).collect(Collectors.joining()))
                    .isEqualTo(text);
        }
    }
}
