/** Sends mail through the server that the settings name. */
@NullMarked
package rapgen.spool.mail;

import org.jspecify.annotations.NullMarked;
