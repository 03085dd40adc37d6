package rapgen.ops.users;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rapgen.config.code.FunctionCode;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * A role, written as {@code operator} or {@code operator:63,64}.
 *
 * @param systems none if it holds in all
 */
public record Grant(Role role, Set<Integer> systems) {

    static Grant parse(String text) {
        String[] parts = text.split(":", 2);
        Role role = Arrays.stream(Role.values())
                .filter(known -> known.name().equalsIgnoreCase(parts[0]))
                .findFirst()
                .orElseThrow(() -> new WrongCall("there is no role " + Wording.quote(parts[0]) + "."
                        + Wording.suggest(
                                parts[0],
                                Arrays.stream(Role.values()).map(Role::toString).toList())));
        if (parts.length == 1) {
            return new Grant(role, Set.of());
        }
        if (!parts[1].matches("[0-9]{1,2}(,[0-9]{1,2}){0,99}")) {
            throw new WrongCall("limit a role to systems by their numbers, as in " + role + ":63,64.");
        }
        return new Grant(
                role,
                Arrays.stream(parts[1].split(",", -1)).map(Integer::valueOf).collect(Collectors.toUnmodifiableSet()));
    }

    /** Takes roles with spaces between them. */
    public static List<Grant> parseAll(String text) {
        if (text.isBlank()) {
            throw new WrongCall("a user needs a role: user, operator, designer or administrator.");
        }
        return Arrays.stream(text.strip().split("\\s+", -1))
                .map(Grant::parse)
                .distinct()
                .toList();
    }

    @Override
    public String toString() {
        return systems.isEmpty()
                ? role.toString()
                : systems.stream()
                        .sorted()
                        .map(FunctionCode::twoDigits)
                        .collect(Collectors.joining(",", role + ":", ""));
    }
}
