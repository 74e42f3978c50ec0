package porekey.fuzz;

import porekey.formats.ForeignFile;
import porekey.formats.po.Refusal;
import porekey.formats.xliff.XliffReader;

/** Fuzzes the XLIFF reader. Any exception but its refusal is a fault. */
public final class XliffFuzzer {
    private XliffFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        ForeignFile read;
        try {
            read = XliffReader.read("fuzz.xlf", input, Invariants::languageTag);
        } catch (Refusal expected) {
            return;
        }
        Invariants.convertsFaithfully(read);
    }
}
