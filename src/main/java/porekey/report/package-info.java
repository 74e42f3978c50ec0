/** Says what a run did: reports for people and programs, the key map, the vendor pack, and changes between runs. */
@NullMarked
package porekey.report;

import org.jspecify.annotations.NullMarked;
