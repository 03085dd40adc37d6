/** Finds, counts and makes the connections by which a report looks things up in other files. */
@NullMarked
package rapgen.designer.lookups;

import org.jspecify.annotations.NullMarked;
