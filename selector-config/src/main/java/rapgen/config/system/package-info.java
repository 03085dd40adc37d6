/** Systems: the separate installations of the generator in one home, which the original kept in CHSYSTEM. */
@NullMarked
package rapgen.config.system;

import org.jspecify.annotations.NullMarked;
