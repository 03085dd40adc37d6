/** The servers that share one database: their leases, their phantom ports, and how they tell each other of changes. */
@NullMarked
package rapgen.scheduler.nodes;

import org.jspecify.annotations.NullMarked;
