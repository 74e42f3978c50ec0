/** A string's notes, as a part of other pages, and the list of a project's. */
@NullMarked
package porekey.web.note;

import org.jspecify.annotations.NullMarked;
