/** What a spool file says about itself: the kinds of row that it holds, and how they are meant to look on any form. */
@NullMarked
package rapgen.spool.layout;

import org.jspecify.annotations.NullMarked;
