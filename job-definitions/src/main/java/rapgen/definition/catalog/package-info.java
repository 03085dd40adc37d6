/** Finds the systems, files and reports of a home or of a job's snapshot, and checks them all. */
@NullMarked
package rapgen.definition.catalog;

import org.jspecify.annotations.NullMarked;
