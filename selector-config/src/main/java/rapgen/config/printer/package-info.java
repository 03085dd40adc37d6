/** The printer table, common to all systems, and the form in each printer. */
@NullMarked
package rapgen.config.printer;

import org.jspecify.annotations.NullMarked;
