/** Where a game's many catalogs lie: {@code porekey.yml}, and the catalog and language that each path stands for. */
@NullMarked
package porekey.layout;

import org.jspecify.annotations.NullMarked;
