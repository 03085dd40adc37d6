/** File definitions from data and from layout descriptions ({@code rapgen import}), and their update from a table (DMS.COMET). */
@NullMarked
package rapgen.engine.importing;

import org.jspecify.annotations.NullMarked;
