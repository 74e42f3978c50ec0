/** What goes out to a vendor, in each format, and the receipt for what comes back. */
@NullMarked
package porekey.pack;

import org.jspecify.annotations.NullMarked;
