/** The spool: the folder of spool files and its index in the database. */
@NullMarked
package rapgen.spool.store;

import org.jspecify.annotations.NullMarked;
