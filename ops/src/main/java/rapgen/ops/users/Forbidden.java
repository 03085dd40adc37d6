package rapgen.ops.users;

import rapgen.problem.WrongCall;

/** The user is known, but may not do this. */
public class Forbidden extends WrongCall {

    public Forbidden(String message) {
        super(message);
    }
}
