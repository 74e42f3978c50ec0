/** Reads and writes gettext catalogs without losing a byte. */
@NullMarked
package porekey.po;

import org.jspecify.annotations.NullMarked;
