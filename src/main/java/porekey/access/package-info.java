/** Who is calling and what they may do, as every service checks it, and the audit log. */
@NullMarked
package porekey.access;

import org.jspecify.annotations.NullMarked;
