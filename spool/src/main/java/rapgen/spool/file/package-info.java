/** The spool file: a report's rows of values, which can be laid out again in any format and on any form. See docs/architecture.md for its bytes. */
@NullMarked
package rapgen.spool.file;

import org.jspecify.annotations.NullMarked;
