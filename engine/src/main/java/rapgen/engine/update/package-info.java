/** Write variants: a report's changes to its main file, made on a copy that then takes the file's place in one step. */
@NullMarked
package rapgen.engine.update;

import org.jspecify.annotations.NullMarked;
