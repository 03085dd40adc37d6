package rapgen.problem;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** One or more faults in definitions. It holds none where it only follows from a fault that is already noted. */
public final class DefinitionException extends WrongCall {
    private final List<Problem> problems;

    public DefinitionException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public static DefinitionException alreadyNoted() {
        return new DefinitionException(List.of());
    }

    public List<Problem> problems() {
        return problems;
    }
}
