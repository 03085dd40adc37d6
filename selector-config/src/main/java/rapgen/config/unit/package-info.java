/** Logical units, the only way to data files, and the rules that turn a defined file name into a real one. */
@NullMarked
package rapgen.config.unit;

import org.jspecify.annotations.NullMarked;
