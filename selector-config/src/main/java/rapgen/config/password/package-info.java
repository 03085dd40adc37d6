/** Passwords as definitions and the table of users hold them. */
@NullMarked
package rapgen.config.password;

import org.jspecify.annotations.NullMarked;
