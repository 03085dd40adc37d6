package rapgen.config.selector;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What is gathered by going through selectors.
 *
 * @param passwords the hashes on the entries that were chosen
 * @param abort that of the last entry
 */
public record SelectorPath(Set<String> passwords, PassedParameters passed, boolean abort) {

    public static final SelectorPath OPEN = new SelectorPath(Set.of(), PassedParameters.NOTHING, true);

    public SelectorPath through(SelectorEntry entry) {
        Set<String> all = new TreeSet<>(passwords);
        Optional.ofNullable(entry.password()).ifPresent(all::add);
        return new SelectorPath(Collections.unmodifiableSet(all), entry.passed().over(passed), entry.abort());
    }
}
