/** Reads translations from XLSX, CSV and TSV, whose columns are found by their headings. */
@NullMarked
package porekey.formats.table;

import org.jspecify.annotations.NullMarked;
