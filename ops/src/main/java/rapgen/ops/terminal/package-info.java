/** The selector in a terminal or a pipe. It is a client of the server's selector routes. */
@NullMarked
package rapgen.ops.terminal;

import org.jspecify.annotations.NullMarked;
