/** Takes a file to its destination, with one sender for each protocol. */
@NullMarked
package rapgen.spool.sender;

import org.jspecify.annotations.NullMarked;
