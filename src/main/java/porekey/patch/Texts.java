package porekey.patch;

/** A source before and after its edit, and the translation of the first. A step that patches one mends the other too. */
record Texts(Atoms before, Atoms after, String translation) {}
