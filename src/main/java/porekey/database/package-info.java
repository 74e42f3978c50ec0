/** Plain SQL and JSON columns, for what the entities do not cover. */
@NullMarked
package porekey.database;

import org.jspecify.annotations.NullMarked;
