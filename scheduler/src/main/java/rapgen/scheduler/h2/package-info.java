/**
 * All that uses H2's insides, behind {@link rapgen.scheduler.h2.EmbeddedH2}.
 *
 * <p>It exists because plain H2 can lose an acknowledged job in two ways. Its background writer can save half a
 * transaction, and after a crash it can open an older save than the latest.
 *
 * <p>It can go when an H2 passes {@code KillTest} with 100 kills on a plain connection that runs {@code CHECKPOINT SYNC}
 * after each commit, and opens the half-written files of {@code H2RecoveryTest} unmended.
 */
@NullMarked
package rapgen.scheduler.h2;

import org.jspecify.annotations.NullMarked;
