/** A spool file set in type: columns sized from their contents, paragraphs, a letterhead, and where pages break. */
@NullMarked
package rapgen.spool.typeset;

import org.jspecify.annotations.NullMarked;
