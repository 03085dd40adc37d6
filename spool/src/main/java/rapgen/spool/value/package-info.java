/** Values as the hot path holds them, with no object for a field: numbers as scaled longs, dates as day numbers, text as UTF-8 bytes. */
@NullMarked
package rapgen.spool.value;

import org.jspecify.annotations.NullMarked;
