/** Byte buffers and digits for the paths that must be fast. */
@NullMarked
package rapgen.bytes;

import org.jspecify.annotations.NullMarked;
