/** Shows a file's text in a page: escaped, with its differences and invisible characters marked. */
@NullMarked
package porekey.web.text;

import org.jspecify.annotations.NullMarked;
