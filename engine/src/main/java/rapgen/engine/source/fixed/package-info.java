/** Binary records: where each starts and ends, where its fields lie, and the ways in which numbers are stored in them. */
@NullMarked
package rapgen.engine.source.fixed;

import org.jspecify.annotations.NullMarked;
