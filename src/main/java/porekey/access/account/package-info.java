/** Accounts with their memberships, tokens and logins: who someone is, and what they have been given. */
@NullMarked
package porekey.access.account;

import org.jspecify.annotations.NullMarked;
