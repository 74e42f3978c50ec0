package porekey.formats.po;

/** The family of tools that wrote a catalog. */
public enum Dialect {
    UNREAL,
    KODI,
    KLEI,
    LIBREOFFICE,
    GETTEXT;

    /** Whether the game ships a fuzzy translation as if it were finished. */
    public boolean ignoresFuzzy() {
        return this == UNREAL || this == KODI || this == KLEI;
    }
}
