/** The command line. Results go to standard output; warnings and errors to standard error, with no stack trace. */
@NullMarked
package rapgen.ops.cli;

import org.jspecify.annotations.NullMarked;
