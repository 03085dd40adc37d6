/** The home: the folder that holds an installation's settings, definitions and logical units. */
@NullMarked
package rapgen.config.home;

import org.jspecify.annotations.NullMarked;
