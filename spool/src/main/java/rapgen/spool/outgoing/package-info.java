/** Makes a spool file ready for its printer: the banner, the copies, the printer's encoding, and the files to send. */
@NullMarked
package rapgen.spool.outgoing;

import org.jspecify.annotations.NullMarked;
