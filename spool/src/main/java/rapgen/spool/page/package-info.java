/** Lays a spool file's rows out as pages on a form. */
@NullMarked
package rapgen.spool.page;

import org.jspecify.annotations.NullMarked;
