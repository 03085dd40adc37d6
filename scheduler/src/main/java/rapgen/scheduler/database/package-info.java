/** The server's database: opening it, its migrations, and waiting for it when it is away. */
@NullMarked
package rapgen.scheduler.database;

import org.jspecify.annotations.NullMarked;
