/** The translators' formats other than PO. A drop in one becomes a .po before anything else sees it. */
@NullMarked
package porekey.formats;

import org.jspecify.annotations.NullMarked;
