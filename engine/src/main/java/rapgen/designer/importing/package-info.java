/** File definitions from data and from layout descriptions ({@code rapgen import}), and their update from a table (DMS.COMET). */
@NullMarked
package rapgen.designer.importing;

import org.jspecify.annotations.NullMarked;
