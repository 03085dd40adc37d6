/** The homes that the program can make: a starter, and the demo. */
@NullMarked
package rapgen.ops.homes;

import org.jspecify.annotations.NullMarked;
