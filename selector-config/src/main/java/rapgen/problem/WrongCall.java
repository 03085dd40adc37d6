package rapgen.problem;

/** The caller asked for something that cannot be: an unknown report, a bad start parameter. Exit status 2. */
public class WrongCall extends RuntimeException {
    public WrongCall(String message) {
        super(message);
    }
}
