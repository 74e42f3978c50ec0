package porekey.match.pass;

import porekey.match.Link;

/** A link that one thread found, until all are added to {@link Links} in order. */
record SureLink(int fresh, Link link, int lead) {}
