/** Benchmarks. Each measures the packaged program, and gives its figures as ratios to a peer in the same run. */
@NullMarked
package rapgen.benchmark;

import org.jspecify.annotations.NullMarked;
