/** Starts and stops the service and its database, and keeps both healthy. */
@NullMarked
package porekey.server;

import org.jspecify.annotations.NullMarked;
