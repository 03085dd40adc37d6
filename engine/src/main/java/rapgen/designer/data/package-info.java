/** The data files in the logical units: which definitions name one, and whether those can read a new one. */
@NullMarked
package rapgen.designer.data;

import org.jspecify.annotations.NullMarked;
