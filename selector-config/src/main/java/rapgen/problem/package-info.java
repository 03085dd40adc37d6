/** What goes wrong and where: problems in definitions, wrong calls and failed runs, each with a message for users. */
@NullMarked
package rapgen.problem;

import org.jspecify.annotations.NullMarked;
