/** Selectors: the numbered menus from which people start reports, and the passwords on the way to each. */
@NullMarked
package rapgen.config.selector;

import org.jspecify.annotations.NullMarked;
