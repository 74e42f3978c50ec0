package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a':1}                          | {'a':1,'b':2}                                        | 0
            {'a':1,'description':'old'}      | {'a':1,'description':'new'}                          | 0
            {'enum':['x']}                   | {'enum':['y','x']}                                   | 0
            {'parameters':[{'name':'x'}]}    | {'parameters':[{'name':'y'},{'name':'x'}]}           | 0
            {'a':1}                          | {}                                                   | 1
            {'a':{'type':'string'}}          | {'a':{'type':'integer'}}                             | 1
            {'enum':['x','y']}               | {'enum':['x']}                                       | 1
            {'properties':{'title':{}}}      | {'properties':{}}                                    | 1
            {'required':['x']}               | {'required':['x','y']}                               | 1
            {'name':'x'}                     | {'name':'x','required':true}                         | 1
            {'parameters':[]}                | {'parameters':[{'name':'y','required':true}]}        | 1
            {}                               | {'--new':{'required':true}}                          | 1
            """)
    void letsOnlyHarmlessChangesPass(String promised, String today, int breaks) throws Exception {
        assertThat(Snapshot.breaks(
                        Snapshot.JSON.readTree(promised.replace('\'', '"')),
                        Snapshot.JSON.readTree(today.replace('\'', '"'))))
                .hasSize(breaks);
    }
}
