/** Pages as PDF, written one at a time, so that a document of any length needs little memory. */
@NullMarked
package rapgen.spool.pdf;

import org.jspecify.annotations.NullMarked;
