package rapgen.problem;

/** The job, spool file or other thing that was named does not exist. */
public final class NotFound extends WrongCall {
    public NotFound(String message) {
        super(message);
    }
}
