/** Who may use the server: bearer tokens, checked by Spring Security. */
@NullMarked
package rapgen.ops.signin;

import org.jspecify.annotations.NullMarked;
