/** Shares a pass among threads, and stops them. */
@NullMarked
package rapgen.engine.threads;

import org.jspecify.annotations.NullMarked;
