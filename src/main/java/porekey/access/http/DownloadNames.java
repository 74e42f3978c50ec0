package porekey.access.http;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Names for downloads. They come from uploads, so they may hold anything. */
public final class DownloadNames {
    /** Controls, marks that reverse text, and what Windows forbids in a name. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}\"<>:|?*;%]");

    private static final int LONGEST = 120;

    private DownloadNames() {}

    /** The Content-Disposition header that saves a file under the last part of this path. */
    public static String attachment(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int excess = name.codePointCount(0, name.length()) - LONGEST;
        if (excess > 0) {
            name = name.substring(name.offsetByCodePoints(0, excess));
        }
        name = UNSAFE.matcher(name).replaceAll("_").replaceAll("^[. ]+|[. ]+$", "");
        if (name.isEmpty()) {
            name = "download";
        }
        String ascii = name.replaceAll("[^ -~]", "_");
        String header = "attachment; filename=\"" + ascii + "\"";
        return ascii.equals(name)
                ? header
                : header + "; filename*=UTF-8''"
                        + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
