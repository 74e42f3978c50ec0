package porekey.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import porekey.formats.po.Header;
import porekey.formats.po.PluralRule;

/**
 * One language's share of a pack, ready to be written.
 *
 * @param header the output's
 * @param referenceLanguage empty for none
 */
public record PackPart(
        PackFile file,
        PackFormat format,
        Header header,
        String sourceLanguage,
        String referenceLanguage,
        List<PackEntry> entries) {
    private static final int EXAMPLES = 3;

    /** Leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        switch (format) {
            case PO -> PoPack.write(this, out);
            case XLIFF -> XliffPack.write(this, out);
            case XLSX -> SheetPack.write(this, out);
        }
    }

    /** Which counts a plural form is for, as in "for 2, 3, 4…"; empty if the output has no rule. */
    String counts(int form) {
        PluralRule rule = PluralRule.of(header);
        List<String> numbers = IntStream.rangeClosed(0, PluralRule.LAST_TRIED)
                .filter(number -> rule != null && rule.form(number) == form)
                .limit(EXAMPLES + 1)
                .mapToObj(String::valueOf)
                .toList();
        return numbers.isEmpty()
                ? ""
                : "for " + String.join(", ", numbers.subList(0, Math.min(EXAMPLES, numbers.size())))
                        + (numbers.size() > EXAMPLES ? "…" : "");
    }
}
