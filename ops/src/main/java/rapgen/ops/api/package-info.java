/** The HTTP API: JSON routes, and errors as RFC 9457 problem details. */
@NullMarked
package rapgen.ops.api;

import org.jspecify.annotations.NullMarked;
