/** The API's routes for accounts, members, tokens and the audit log. */
@NullMarked
package porekey.api.access;

import org.jspecify.annotations.NullMarked;
