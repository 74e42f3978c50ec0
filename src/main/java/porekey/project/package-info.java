/** Projects, their rule sets and the files that they keep. */
@NullMarked
package porekey.project;

import org.jspecify.annotations.NullMarked;
