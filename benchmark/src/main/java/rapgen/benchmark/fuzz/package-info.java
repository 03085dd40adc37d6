/** Jazzer targets, which {@code benchmark/fuzz} starts. Any exception but a message for users is a fault. */
@NullMarked
package rapgen.benchmark.fuzz;

import org.jspecify.annotations.NullMarked;
