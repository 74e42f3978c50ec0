/** The pages for signing in, accounts, members, tokens and the audit log. */
@NullMarked
package porekey.web.access;

import org.jspecify.annotations.NullMarked;
