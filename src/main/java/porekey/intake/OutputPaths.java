package porekey.intake;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import porekey.formats.po.Refusal;

/** Turns the names that archives and clients give into paths that stay inside an output folder. */
public final class OutputPaths {
    private static final int LONGEST_PART = 255;
    private static final int LONGEST_PATH = 1_000;
    private static final String NOT_ON_WINDOWS = ":*?\"<>|";
    private static final List<String> DEVICES = List.of("con", "prn", "aux", "nul", "conin$", "conout$");

    private OutputPaths() {}

    /** With slashes, composed as Windows and Linux have it, and printable. */
    static String tidy(String given) {
        var tidy = new StringBuilder(
                Normalizer.normalize(given, Normalizer.Form.NFC).replace('\\', '/'));
        for (int i = 0; i < tidy.length(); i++) {
            if (Character.isISOControl(tidy.charAt(i))) {
                tidy.setCharAt(i, '_');
            }
        }
        return tidy.toString();
    }

    /** Throws a {@link Refusal} if the path would lead out of the folder, on any system. */
    public static String inside(String given, String name) {
        String path = tidy(given);
        var parts = new ArrayList<String>();
        boolean leaves = path.startsWith("/") || path.indexOf(':') == 1;
        boolean tooLong = path.length() > LONGEST_PATH;
        for (String part : path.split("/", -1)) {
            if (!part.isEmpty() && !part.equals(".")) {
                String portable = portable(part);
                leaves |= portable.isEmpty();
                tooLong |= part.getBytes(StandardCharsets.UTF_8).length > LONGEST_PART;
                parts.add(portable);
            }
        }
        if (leaves || tooLong || parts.isEmpty()) {
            String fault = tooLong ? "is too long" : "would lead out of the output folder";
            throw new Refusal(
                    "unsafe-path", name, 0, "its path " + fault + ". Pack it again under a plain relative path.");
        }
        return String.join("/", parts);
    }

    /** A name that Windows can have. It drops dots and spaces from the end of one, so ".. " is the parent. */
    private static String portable(String name) {
        var portable = new StringBuilder(name);
        portable.setLength(name.replace('.', ' ').stripTrailing().length());
        for (int i = 0; i < portable.length(); i++) {
            if (NOT_ON_WINDOWS.indexOf(portable.charAt(i)) >= 0) {
                portable.setCharAt(i, '_');
            }
        }
        int dot = portable.indexOf(".");
        String stem = portable.substring(0, dot < 0 ? portable.length() : dot).stripTrailing();
        return (isDevice(stem.toLowerCase(Locale.ROOT)) ? portable.insert(stem.length(), '_') : portable).toString();
    }

    /** Windows keeps these names for devices, whatever extension follows. */
    private static boolean isDevice(String stem) {
        boolean port = stem.length() == 4 && (stem.startsWith("com") || stem.startsWith("lpt"));
        return port ? "0123456789¹²³".indexOf(stem.charAt(3)) >= 0 : DEVICES.contains(stem);
    }

    /** Such as source control's. */
    static boolean isInHiddenFolder(String path) {
        return Arrays.stream(path.substring(0, path.lastIndexOf('/') + 1).split("/", -1))
                .anyMatch(folder -> folder.startsWith(".") && !portable(folder).isEmpty());
    }

    static boolean hasExtension(String path, String extension) {
        return path.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** What macOS and Windows put beside people's files. */
    static boolean isSystemClutter(String path) {
        String last = path.substring(path.lastIndexOf('/') + 1);
        return ("/" + path).contains("/__MACOSX/")
                || last.startsWith("._")
                || last.equals(".DS_Store")
                || last.equalsIgnoreCase("Thumbs.db")
                || last.equalsIgnoreCase("desktop.ini");
    }
}
