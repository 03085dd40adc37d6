package rapgen.problem;

/** The thing exists, but its present state does not allow what was asked. */
public final class Conflict extends RunFailure {
    public Conflict(String message) {
        super(message);
    }
}
