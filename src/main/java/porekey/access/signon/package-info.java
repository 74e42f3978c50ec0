/** Single sign-on with an OpenID Connect provider. */
@NullMarked
package porekey.access.signon;

import org.jspecify.annotations.NullMarked;
