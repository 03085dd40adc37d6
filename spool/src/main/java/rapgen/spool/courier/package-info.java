/** Takes a parcel to its destination, with one courier for each protocol. */
@NullMarked
package rapgen.spool.courier;

import org.jspecify.annotations.NullMarked;
