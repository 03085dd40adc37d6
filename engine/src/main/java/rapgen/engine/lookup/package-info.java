/** READ and FOR EACH: a looked-up file is read once into a sorted table, which lies in the heap if it is small and is mapped from disk if not. */
@NullMarked
package rapgen.engine.lookup;

import org.jspecify.annotations.NullMarked;
