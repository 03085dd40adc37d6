/** Fonts, text, shapes and bar codes, and a canvas that takes them for any format. */
@NullMarked
package rapgen.spool.drawing;

import org.jspecify.annotations.NullMarked;
