/** Who may do what: users, their roles, the secrets with which they sign in, and the audit trail. */
@NullMarked
package rapgen.ops.users;

import org.jspecify.annotations.NullMarked;
