/** Notes and questions on strings, from reviewers and vendors. */
@NullMarked
package porekey.note;

import org.jspecify.annotations.NullMarked;
