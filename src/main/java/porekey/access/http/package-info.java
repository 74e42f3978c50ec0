/** What every request passes before it reaches a route, and what every answer carries. */
@NullMarked
package porekey.access.http;

import org.jspecify.annotations.NullMarked;
