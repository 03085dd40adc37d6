/** The first pass: reads the main file, calculates and selects, and writes each selected record with its sort key to a work file. */
@NullMarked
package rapgen.engine.read;

import org.jspecify.annotations.NullMarked;
