package rapgen.ops.signin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import rapgen.ops.users.Role;

/** The role that a route needs, in at least one system. A route without it is refused to everyone. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Needs {

    Role value();

    /** For what all systems share, such as ports and users: the role must not be limited to some. */
    boolean everywhere() default false;
}
