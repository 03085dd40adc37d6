/** Works off each printer's queue: in order, with retries and a fallback, and never sending anything twice by itself. */
@NullMarked
package rapgen.spool.dispatch;

import org.jspecify.annotations.NullMarked;
