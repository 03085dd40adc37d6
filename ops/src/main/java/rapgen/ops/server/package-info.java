/** Starts and stops the server, and wires its parts together. */
@NullMarked
package rapgen.ops.server;

import org.jspecify.annotations.NullMarked;
