/** A project's first page. */
@NullMarked
package porekey.web.home;

import org.jspecify.annotations.NullMarked;
