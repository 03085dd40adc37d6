/** The six-digit codes that DMS.R takes: function, system and report. */
@NullMarked
package rapgen.config.code;

import org.jspecify.annotations.NullMarked;
