package porekey.formats.po;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Recognizes the files that are sent in place of a catalog, to say what each is and what to do. */
public final class OtherFormats {
    private static final int HEAD = 2_048;
    private static final String ASK = "Ask for the .po file itself.";
    private static final String UNPACK = "Unpack it, or pack its files as a ZIP.";
    private static final String CONVERT = "Export it as .po from the tool that made it.";

    private record Format(String what, String remedy, String start) {}

    private static final List<Format> BINARY = List.of(
            new Format("a compiled .mo file", "Use its .po, or turn it back with msgunfmt.", "\u00de\022\004\u0095"),
            new Format("a compiled .mo file", "Use its .po, or turn it back with msgunfmt.", "\u0095\004\022\u00de"),
            new Format("Unreal's compiled .locres file", "Export the text as .po.", "\016\024tug\u00fc"),
            new Format("an old Word or Excel document, or an Outlook message", ASK, "\u00d0\u00cf\021\u00e0"),
            new Format("a PDF document", ASK, "%PDF-"),
            new Format("a gzip archive", UNPACK, "\037\u008b"),
            new Format("a bzip2 archive", UNPACK, "BZh91AY"),
            new Format("an xz archive", UNPACK, "\u00fd7zXZ"),
            new Format("a 7z archive", UNPACK, "7z\u00bc\u00af"),
            new Format("a RAR archive", UNPACK, "Rar!\032"),
            new Format("macOS's notes on another file", "Use the file without ._ in its name.", "\0\005\026\007"));

    /** These can hold whole entries, in a wrapping that would be misread. */
    private static final List<Format> TEXT = List.of(
            new Format("an RTF document", "Save it as plain text in UTF-8.", "{\\rtf"),
            new Format("a Git LFS pointer", "Fetch the real file with 'git lfs pull'.", "version https://git-lfs"),
            new Format("a patch", "Apply it, and use the patched file.", "diff -"),
            new Format("an e-mail message", "Save its attachment and use that.", "mime-version:"),
            new Format("an e-mail message", "Save its attachment and use that.", "received:"),
            new Format("an e-mail message", "Save its attachment and use that.", "return-path:"));

    private OtherFormats() {}

    /** Refuses a file whose first bytes show it to be something else. */
    public static void refuse(String name, byte[] bytes) {
        for (Format format : BINARY) {
            if (Bytes.has(bytes, 0, format.start())) {
                throw refusal(name, format.what(), format.remedy());
            }
        }
        String head = head(bytes);
        if (Bytes.has(bytes, 0, "PK\003\004") || Bytes.has(bytes, 0, "PK\005\006")) {
            throw zip(name, head);
        } else if (Bytes.has(bytes, 257, "ustar\0") || Bytes.has(bytes, 257, "ustar  \0")) {
            throw refusal(name, "a tar archive", UNPACK);
        }
        for (Format format : TEXT) {
            if (head.startsWith(format.start())) {
                throw refusal(name, format.what(), format.remedy());
            }
        }
        if (head.startsWith("<") && !head.startsWith("<<")) {
            refuseMarkup(name, head);
        } else if (head.contains("\n+++ ") && head.contains("\n@@ -")) {
            throw refusal(name, "a patch", "Apply it, and use the patched file.");
        } else if (head.contains("\ncontent-transfer-encoding: ")) {
            throw refusal(name, "an e-mail message", "Save its attachment and use that.");
        }
    }

    /** Whether these bytes are no text in UTF-8 or in any encoding that extends ASCII. */
    public static boolean isBinary(byte[] bytes) {
        long controls = 0;
        for (byte b : bytes) {
            if (b == 0) {
                return true;
            }
            controls += b > 0 && (b < '\t' || (b > '\r' && b < 0x1a)) ? 1 : 0;
        }
        return controls * 32 > bytes.length || BINARY.stream().anyMatch(format -> Bytes.has(bytes, 0, format.start()));
    }

    /** Why a file in which no entry was found has none. */
    static Refusal noEntries(String name, byte[] text, boolean hasHeader) {
        String head = head(text);
        String firstLine = head.lines().findFirst().orElse("");
        if (head.isEmpty()) {
            return new Refusal("empty-file", name, 0, "the file is empty. Export or download it again.");
        } else if (hasHeader) {
            return new Refusal("no-entries", name, 0, "the file has a header but no entries. Export it again.");
        } else if (head.indexOf(0) >= 0) {
            return refusal(name, "a binary file", ASK);
        } else if (head.matches("(?s)(\\{|\\[)\\s*[\"{\\[\\]}].*")) {
            return refusal(name, "a JSON file", CONVERT);
        } else if (head.contains("\"msgid \"\"")) {
            return refusal(name, "text that a spreadsheet saved as CSV, with its quotes doubled", ASK);

        } else if (!head.startsWith("#") && firstLine.matches(".*([,;]\\S|\\t).*")) {
            return refusal(name, "a table (CSV or the like)", "If it is a drop, give it a name that ends in .csv.");
        }
        return new Refusal(
                "not-a-catalog", name, 0, "this is not a PO catalog: it has no entries with msgid and msgstr. " + ASK);
    }

    private static Refusal zip(String name, String head) {
        if (head.contains("[content_types].xml")
                || head.contains("word/")
                || head.contains("xl/")
                || head.contains("docprops/")
                || head.contains("opendocument")) {
            return refusal(name, "an office document (Word .docx, Excel .xlsx or the like, zipped)", ASK);
        }
        return refusal(name, "a ZIP archive", "Unpack it; or, if it is a delivery, give it a name that ends in .zip.");
    }

    private static void refuseMarkup(String name, String head) {
        if (head.contains("<xliff")) {
            throw refusal(name, "an XLIFF (XML) file", "If it is a drop, give it a name that ends in .xlf.");
        } else if (head.contains("<!doctype html") || head.matches("(?s).*<(html|head|body|pre|div|meta)[ >].*")) {
            throw refusal(name, "an HTML page", "It may be a sign-in or preview page: download the raw file.");
        } else if (head.startsWith("<?xml") || !head.contains("msgid")) {
            throw refusal(name, "an XML file", CONVERT);
        }
    }

    private static String head(byte[] bytes) {
        int from = Bytes.has(bytes, 0, Bytes.BOM) ? 3 : 0;
        String head = new String(bytes, from, Math.min(bytes.length - from, HEAD), StandardCharsets.ISO_8859_1);
        return head.stripLeading().toLowerCase(Locale.ROOT);
    }

    private static Refusal refusal(String name, String what, String remedy) {
        return new Refusal("not-a-catalog", name, 0, "this is " + what + ", not a PO catalog. " + remedy);
    }
}
