/** Styles: how documents look, apart from what they say. */
@NullMarked
package rapgen.config.style;

import org.jspecify.annotations.NullMarked;
