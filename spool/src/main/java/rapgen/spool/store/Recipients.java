package rapgen.spool.store;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The addresses that a mail server has given its last word on. Any others are still to be tried. */
public record Recipients(List<String> reached, List<Refusal> refused) {
    public static final Recipients NONE = new Recipients(List.of(), List.of());

    /** The reason has no control characters. */
    public record Refusal(String address, String reason) {}

    static Recipients of(String reached, String refused) {
        return new Recipients(
                reached.lines().toList(),
                refused.lines()
                        .map(line -> line.split("\t", 2))
                        .map(parts -> new Refusal(parts[0], parts[1]))
                        .toList());
    }

    public boolean isSettled(String address) {
        return Stream.concat(reached.stream(), refused.stream().map(Refusal::address))
                .anyMatch(address::equalsIgnoreCase);
    }

    String reachedLines() {
        return String.join("\n", reached);
    }

    String refusedLines() {
        return refused.stream()
                .map(refusal -> refusal.address() + "\t" + refusal.reason())
                .collect(Collectors.joining("\n"));
    }
}
