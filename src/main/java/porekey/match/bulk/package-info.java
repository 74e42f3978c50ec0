/** Tables and helpers that keep a million entries cheap. */
@NullMarked
package porekey.match.bulk;

import org.jspecify.annotations.NullMarked;
