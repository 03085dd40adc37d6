/** Signing in, and the check of a role before every route. */
@NullMarked
package rapgen.ops.signin;

import org.jspecify.annotations.NullMarked;
