package porekey.patch;

/** A source before and after its edit, and the translation of the first. A step that patches one mends the other too. */
record Texts(String before, String after, String translation) {
    int length() {
        return before.length() + after.length() + translation.length();
    }
}
