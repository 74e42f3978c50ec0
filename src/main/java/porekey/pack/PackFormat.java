package porekey.pack;

import java.util.Locale;

/** The formats that a pack comes in. Stored by name. */
public enum PackFormat {
    PO("po", "text/x-gettext-translation; charset=UTF-8"),
    XLIFF("xlf", "application/x-xliff+xml"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String extension;
    private final String mediaType;

    PackFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    String extension() {
        return extension;
    }
}
