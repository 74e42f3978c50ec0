/** Projects and their rule sets. */
@NullMarked
package porekey.project;

import org.jspecify.annotations.NullMarked;
