/** How each kind of database is asked for its rows, and how its values become text. */
@NullMarked
package rapgen.engine.source.database;

import org.jspecify.annotations.NullMarked;
