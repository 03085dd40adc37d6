/** File operations that hold through a crash. */
@NullMarked
package rapgen.disk;

import org.jspecify.annotations.NullMarked;
