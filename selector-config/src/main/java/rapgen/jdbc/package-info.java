/** What the queue and the spool need of the server's database: transactions that are on disk, columns, and long lists. */
@NullMarked
package rapgen.jdbc;

import org.jspecify.annotations.NullMarked;
