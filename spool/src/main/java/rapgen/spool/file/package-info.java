/** The spool file, which holds a report's rows as values, and its page index. docs/internals.md has its bytes. */
@NullMarked
package rapgen.spool.file;

import org.jspecify.annotations.NullMarked;
