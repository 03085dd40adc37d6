package rapgen.ops.users;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;

/**
 * A person or program that may sign in.
 *
 * @param ofProvider whether the sign-in provider says who they are, and what their roles are
 */
public record User(String name, List<Grant> grants, boolean hasPassword, boolean ofProvider) {
    public User(String name, List<Grant> grants, boolean hasPassword) {
        this(name, grants, hasPassword, false);
    }

    public boolean has(Role role, int system) {
        return grantsOf(role)
                .anyMatch(grant -> grant.systems().isEmpty() || grant.systems().contains(system));
    }

    public boolean hasSomewhere(Role role) {
        return grantsOf(role).findAny().isPresent();
    }

    public boolean hasEverywhere(Role role) {
        return grantsOf(role).anyMatch(grant -> grant.systems().isEmpty());
    }

    /** The systems in which a role holds; null for all. */
    public @Nullable Set<Integer> systemsOf(Role role) {
        return hasEverywhere(role)
                ? null
                : grantsOf(role).flatMap(grant -> grant.systems().stream()).collect(Collectors.toSet());
    }

    public void require(Role role, int system) {
        if (!has(role, system)) {
            throw new Forbidden("this needs the role " + role + " in system " + FunctionCode.twoDigits(system)
                    + ". Ask an administrator.");
        }
    }

    /** Whether they may see and control a job or its output. */
    public boolean sees(String code, String owner) {
        return name.equals(owner) || has(Role.OPERATOR, FunctionCode.parse(code).system());
    }

    public String roles() {
        return grants.stream().map(Grant::toString).collect(Collectors.joining(" "));
    }

    private Stream<Grant> grantsOf(Role role) {
        return grants.stream().filter(grant -> grant.role().includes(role));
    }
}
