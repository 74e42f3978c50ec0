package porekey.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.check.CheckRules;
import porekey.formats.po.Refusal;
import porekey.match.rules.RuleSetJson;
import porekey.match.signal.LineSignal;

class RuleSetJsonTest {
    private static RuleSet read(String json) {
        return RuleSetJson.read("rules.json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void itHoldsOnlyWhatDiffersFromTheDefaults() {
        RuleSet rules =
                read("{'format':1,'weights':{'key':100,'line':7},'rewrites':[{'field':'key','from':'a','to':''}]}");

        assertThat(rules.get(LineSignal.WEIGHT)).isEqualTo(7);
        assertThat(RuleSetJson.write(rules)).contains("\"weights\":{\"line\":7}");
        assertThat(read(RuleSetJson.writeResolved(rules))).isEqualTo(rules);
        assertThat(RuleSetJson.write(RuleSet.DEFAULT)).isEqualTo("{\"format\":1}");
    }

    @Test
    void itStatesPlaceholdersAndFurtherChecks() {
        RuleSet rules = read("{'format':1,'placeholders':['@[a-z]+'],'checks':{'length':true}}");

        assertThat(rules.checks()).isEqualTo(new CheckRules(List.of("@[a-z]+"), false, true));
        assertThat(read(RuleSetJson.write(rules))).isEqualTo(rules);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'format':1 | not JSON
            [] | must be a JSON object
            {'format':1,'placeholders':['(']} | placeholder 1
            {'format':1,'placeholders':'a'} | must be a list
            {'format':1,'checks':{'numbers':1}} | true or false
            {'format':1,'checks':{'spelling':true}} | no field "spelling"
            {'format':2} | "format": 1
            {'format':1,'weights':{'kye':1}} | no field "kye"
            {'format':1,'weights':{'key':1.5}} | whole number
            {'format':1,'thresholds':{'margin':0}} | from 1 to
            {'format':1,'rewrites':[{'field':'source','from':'a','to':'b'}]} | "key" or "location"
            {'format':1,'rewrites':[{'field':'key','from':'(?=a)','to':'','regex':true}]} | RE2
            {'format':1,'rewrites':[{'field':'key','from':'(a)','to':'$2','regex':true}]} | names a group
            {'format':1,'rewrites':[{'field':'key','from':'((a{999}){999}){999}','to':'','regex':true}]} | too many steps
            """)
    void aFaultIsNamed(String json, String message) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @Test
    void anExpressionThatWouldHangABacktrackingEngineEnds() {
        RuleSet rules = read("{'format':1,'rewrites':[{'field':'key','from':'^(a+)+$','to':'x','regex':true}]}");
        String key = "a".repeat(2000) + "!";

        assertThat(rules.rewriter(Rewrite.Field.KEY).apply(key)).isEqualTo(key);
    }
}
