/** Binary records of a fixed length, and the ways in which numbers lie in them: zoned, packed, binary, and the original's 1% to 4%. */
@NullMarked
package rapgen.engine.source.fixed;

import org.jspecify.annotations.NullMarked;
