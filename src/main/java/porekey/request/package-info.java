/** What every request may say: which page of a list it wants, and the words of its query. */
@NullMarked
package porekey.request;

import org.jspecify.annotations.NullMarked;
