/** Says why a request failed, in one form for the API and the pages. */
@NullMarked
package porekey.problem;

import org.jspecify.annotations.NullMarked;
