package porekey.layout;

import porekey.intake.InputFile;

/** A file and its part. A drop's path is that of its language's output, such as {@code de.po}. */
public record PlacedFile(InputFile file, Placement placement) {
    public static PlacedFile asItIs(InputFile file) {
        return new PlacedFile(file, Placement.NONE);
    }

    /** A drop with no entries, which starts an output or states its language. */
    public static PlacedFile languageOnly(String path, String language) {
        return new PlacedFile(InputFile.of(path, new byte[0]), Placement.NONE.inLanguage(language));
    }

    public boolean isLanguageOnly() {
        return file.size() == 0 && placement.language() != null;
    }

    public String catalog() {
        return placement.catalog();
    }
}
