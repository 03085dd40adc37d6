/** A spool file as HTML: one page that needs nothing else, or the body of a mail. */
@NullMarked
package rapgen.spool.html;

import org.jspecify.annotations.NullMarked;
