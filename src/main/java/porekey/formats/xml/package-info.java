/** XML in and out, with no DTD and no external entity. */
@NullMarked
package porekey.formats.xml;

import org.jspecify.annotations.NullMarked;
