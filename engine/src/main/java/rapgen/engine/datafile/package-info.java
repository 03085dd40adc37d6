/** The data files that a run has looked at, and how much of them it reads. */
@NullMarked
package rapgen.engine.datafile;

import org.jspecify.annotations.NullMarked;
