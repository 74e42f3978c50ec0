/** The HTTP API. Its classes only translate between HTTP and the services. */
@NullMarked
package porekey.api;

import org.jspecify.annotations.NullMarked;
