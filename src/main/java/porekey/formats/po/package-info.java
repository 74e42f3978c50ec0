/** Reads and writes gettext catalogs without losing a byte. */
@NullMarked
package porekey.formats.po;

import org.jspecify.annotations.NullMarked;
