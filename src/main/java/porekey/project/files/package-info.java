/** The files that a project keeps. */
@NullMarked
package porekey.project.files;

import org.jspecify.annotations.NullMarked;
