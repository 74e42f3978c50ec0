package porekey.check;

import java.util.List;
import java.util.regex.Pattern;

/** Letters that were lost when some tool read or saved the file in the wrong encoding. */
final class GarbledText implements Check {
    /** What UTF-8's continuation bytes are in windows-1252. */
    private static final String TRAIL = "[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

    /** A run of accented letters that no language has. */
    private static final int UNHEARD_OF_RUN = 5;

    private static final class Signs {
        // Portuguese has Ã before closing quotes and an ellipsis, so those are left out.
        static final Pattern READ_AS_LATIN = Pattern.compile("Ã(?![…”’»])" + TRAIL + "|â€" + TRAIL + "|(?:[Ð-ÙÎÏ]"
                + TRAIL + "){2}|(?:[à-í]" + TRAIL + "{2}){2}|[a-z][ÄÅ]" + TRAIL);
        static final Pattern QUESTION_MARKS = Pattern.compile("[?\\s\\p{Punct}\\d]*+");
    }

    @Override
    public void run(TranslatedForm form, List<Finding> findings) {
        String text = form.text();
        if (text.indexOf('\ufffd') >= 0 && form.source().indexOf('\ufffd') < 0) {
            findings.add(form.finding("garbled-text", "has \ufffd where a character was lost"));
        } else if (hasLeadThenTrail(text) && readAsLatin(text) && !readAsLatin(form.source())) {
            findings.add(form.finding("garbled-text", "looks like UTF-8 that was read in another encoding"));
        } else if (hasAccentsAlone(text) && !hasAccentsAlone(form.source())) {
            findings.add(form.finding("garbled-text", "looks like another script that was read as Western European"));
        } else if (text.contains("??")
                && form.source().indexOf('?') < 0
                && form.source().indexOf('？') < 0
                && Signs.QUESTION_MARKS.matcher(text).matches()) {
            findings.add(form.finding("garbled-text", "has question marks in place of its letters"));
        }
    }

    private static boolean readAsLatin(String text) {
        return Signs.READ_AS_LATIN.matcher(text).find();
    }

    /** Cyrillic, Greek or Hebrew bytes read as Latin-1 make words of accented letters alone. A drawn-out vowel is none. */
    private static boolean hasAccentsAlone(String text) {
        for (int i = 0, run = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 'À' || c > 'ÿ') {
                run = 0;
            } else if ((run == 0 || c != text.charAt(i - 1)) && ++run >= UNHEARD_OF_RUN) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasLeadThenTrail(String text) {
        for (int i = 0; i + 1 < text.length(); i++) {
            if (text.charAt(i) >= 'Ã' && text.charAt(i) <= 'í' && text.charAt(i + 1) >= 0x80) {
                return true;
            }
        }
        return false;
    }
}
