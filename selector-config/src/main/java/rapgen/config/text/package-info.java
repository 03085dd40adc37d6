/** How text files are encoded, told from their bytes. Definitions and data files share these rules. */
@NullMarked
package rapgen.config.text;

import org.jspecify.annotations.NullMarked;
