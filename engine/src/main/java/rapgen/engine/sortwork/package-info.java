/** SORTWORK: a stable external sort of entries by byte-comparable keys, in a fixed memory budget. */
@NullMarked
package rapgen.engine.sortwork;

import org.jspecify.annotations.NullMarked;
