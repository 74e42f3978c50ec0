/** The pages: Qute templates and htmx, on the same services as the API. */
@NullMarked
package porekey.web;

import org.jspecify.annotations.NullMarked;
