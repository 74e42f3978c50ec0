package porekey.repair;

import java.nio.file.Path;
import java.util.Locale;

/** What a file's name says of it, which decides where a line break is part of a text. */
enum FileKind {
    CATALOG,
    TABLE,
    OTHER;

    static FileKind of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(name.lastIndexOf('.'), 0))) {
            case ".po", ".pot" -> CATALOG;
            case ".csv", ".tsv" -> TABLE;
            default -> OTHER;
        };
    }
}
