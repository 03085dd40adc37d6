/** What is worked out about a report before any record is read: the slots, the fields to decode and carry, and which shortcuts are safe. */
@NullMarked
package rapgen.engine.plan;

import org.jspecify.annotations.NullMarked;
