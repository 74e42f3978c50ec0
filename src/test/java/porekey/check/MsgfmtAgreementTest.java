package porekey.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Catalog;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.formats.po.Po;

/** Makes sources and near copies of them from each format's pieces, and asks both msgfmt and the checks. */
class MsgfmtAgreementTest {
    private static final int PAIRS = Integer.getInteger("pairs", 1500);

    /** The first form serves 1 alone, the second 21 too. */
    private static final String HEADER =
            Po.HEADER.replace("2; plural=(n != 1)", "3; plural=(n==1 ? 0 : n%10==1 ? 1 : 2)");

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    /** Later versions know more of Python's and other grammars than the checks ask for. */
    @BeforeAll
    static void needsMsgfmt() {
        assumeTrue(output("msgfmt", "--version").contains(") 0.21"), "msgfmt 0.21 is not on the PATH");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            c ~ %s %d %i %u %x %ld %lld %zu %hhd %f %.2f %Lf %lf %c %lc %ls %S %p %% %m %'d %*d %.*s %-5s %1$s %2$d %3$s %2$*1$d %<PRId64> %<PRIu32> %5% % %y %0$s %@ %1$
            objc ~ %@ %d %s %1$@ %2$d %% % %ld
            python ~ %s %r %d %i %x %f %.1f %c %% %(a)s %(b)s %(a)d %(n)d %(n).0s %.0s %*d %ld %1$s %(a) %(a % %y %F %a %(a)*d
            php ~ %s %d %u %b %f %.2f %e %c %% %1$s %2$s %2$d %3$s %05d %-5s %'*5s %+d %ld %g %.f %5% % %0$s %i
            javascript ~ %s %d %x %f %.2f %c %j %% %1$s %2$d %3$s %2$j %+d %i %5% %
            java-printf ~ %s %S %d %x %f %.2f %,d %c %b %n %% %1$s %2$d %3$s %<s %tY %1$tm %t %i %.2d %#d %,s %5n %
            lua ~ %s %d %i %x %f %.2f %5d %05d %-5d %c %q %% %1$s %5% %
            awk ~ %s %d %u %f %c %% %*d %1$s %2$d %3$s %ld %
            tcl ~ %s %d %u %hd %ld %f %c %% %*d %1$s %2$d %3$s %
            perl ~ %s %d %u %x %ld %f %c %% %*d %1$s %2$d %3$s %vd %y %
            ruby ~ %s %d %x %f %c %p %% %*d %1$s %{a} %{b} %<a>s %<n>d %{a %y %
            boost ~ %s %d %u %f %c %% %1% %2% %3% %1$s %2$d %|1$5| %|5| %y %
            object-pascal ~ %s %S %d %u %x %f %.2f %m %p %% %0:s %1:d %2:s %-5s %*d %y %
            qt ~ %1 %2 %3 %L1 %L2 %10 %01 %0 %n %s %% %
            qt-plural ~ %n %Ln %1 %% %
            kde ~ %1 %2 %3 %4 %10 %0 %s %% %
            kde-kuit ~ %1 %2 %3 %4 %
            java ~ {0} {1} {2} {0,number} {0,number,integer} {1,number,#.##} {1,date} {1,time,short} {0,choice,0#a|1<{1}} {0,x} {a} {} ' '' '{' { }
            csharp ~ {0} {1} {2} {0:N2} {1,5} {1,-5:dd} {0,} {a} {} {{ }} { }
            python-brace ~ {a} {b} {0} {1} {a.x} {a[0]} {a:>5} {a:.1f} {a:{b}} {a!r} {} {a-b} {{ }} { }
            perl-brace ~ {a} {b} {c_1} {0} {} { }
            sh ~ $a $b ${a} ${c_1} $1 ${a:-x} ${a $$ $
            """)
    void theChecksRejectWhatMsgfmtDoes(String format, String pieces) throws IOException {
        var text = new StringBuilder(HEADER);
        for (int i = 0; i < PAIRS; i++) {
            text.append(entry(i, format, List.of(pieces.split(" "))));
        }
        Path file = Files.writeString(folder.resolve("pairs.po"), text);
        var rejectedLines = new TreeSet<Integer>();
        Pattern.compile("pairs\\.po:(\\d+): (?!warning)")
                .matcher(output("msgfmt", "-c", "-o", folder.resolve("pairs.mo").toString(), file.toString()))
                .results()
                .forEach(match -> rejectedLines.add(Integer.parseInt(match.group(1))));

        Catalog catalog = Po.read(text.toString());
        var checks = new Checks(Dialect.GETTEXT, catalog.header(), null, CheckRules.DEFAULT);
        var disagreements = new ArrayList<String>();
        int rejections = 0;
        for (Entry entry : catalog.entries()) {
            List<String> forms = entry.translation().forms();
            boolean rejected =
                    !rejectedLines.subSet(entry.line(), entry.line() + 5).isEmpty();
            rejections += rejected ? 1 : 0;
            if (rejected == checks.compiles(entry.message(), forms)
                    || (rejected && checks.run(entry.message(), forms).isEmpty())) {
                disagreements.add(
                        (rejected ? "rejected: " : "taken: ") + entry.message().id() + " -> " + forms);
            }
        }
        disagreements.sort((one, other) -> one.length() - other.length());
        assertThat(disagreements.stream().limit(10))
                .as("%d in %s", disagreements.size(), format)
                .isEmpty();
        assertThat(rejections).isBetween(PAIRS / 50, PAIRS - PAIRS / 10);
    }

    private String entry(int number, String format, List<String> pieces) {
        var source = new ArrayList<String>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            source.add(pick(pieces));
        }
        String id = "\"a " + String.join(" ", source) + "\"\n";
        String head = "#, " + format + "-format\nmsgctxt \"" + number + "\"\nmsgid " + id;
        if (random.nextBoolean()) {
            return head + "msgstr " + nearCopy(source, pieces) + "\n";
        }
        var forms = new StringBuilder(head + "msgid_plural " + id);
        int changed = random.nextInt(2);
        for (int form = 0; form < 3; form++) {
            forms.append("msgstr[" + form + "] " + (form == changed ? nearCopy(source, pieces) : id));
        }
        return forms + "\n";
    }

    private String nearCopy(List<String> source, List<String> pieces) {
        var copy = new ArrayList<>(source);
        int at = random.nextInt(copy.size());
        switch (random.nextInt(4)) {
            case 0 -> copy.remove(at);
            case 1 -> copy.add(at, pick(pieces));
            case 2 -> copy.set(at, pick(pieces));
            default -> Collections.shuffle(copy, random);
        }
        return "\"b " + String.join(random.nextInt(4) == 0 ? "" : " ", copy) + "\"\n";
    }

    private String pick(List<String> pieces) {
        return pieces.get(random.nextInt(pieces.size()));
    }

    private static String output(String... command) {
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        try (var output = builder.start().getInputStream()) {
            return new String(output.readAllBytes(), UTF_8);
        } catch (IOException notInstalled) {
            return "";
        }
    }
}
