package porekey.formats.xml;

/** A piece of an XML document that is held in memory. */
public sealed interface Node permits Element, Node.Text {
    /** All the characters in it. */
    String text();

    record Text(String text) implements Node {}
}
