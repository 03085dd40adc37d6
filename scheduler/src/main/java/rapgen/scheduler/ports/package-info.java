/** Phantom ports: the worker slots that take jobs from the queue, and the recovery of jobs that a dead server left running. */
@NullMarked
package rapgen.scheduler.ports;

import org.jspecify.annotations.NullMarked;
