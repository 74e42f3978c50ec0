/**
 * The job itself. {@code UploadImporter} adds a {@code Job}'s files to a history, and a {@code Result} shows that history as
 * one run sees it. The command line starts from an empty history, and the service from its project's.
 */
@NullMarked
package porekey.rekey;

import org.jspecify.annotations.NullMarked;
