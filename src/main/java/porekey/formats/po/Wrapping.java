package porekey.formats.po;

/** Where a file breaks its strings into pieces. */
enum Wrapping {
    NONE,
    AT_LINE_BREAKS,
    AT_WIDTH
}
