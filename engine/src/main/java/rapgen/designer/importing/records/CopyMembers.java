package rapgen.designer.importing.records;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The files that COPY may name. A name is only ever compared with these, so it cannot lead to any other file.
 *
 * @param text gives the text of one of the names
 * @param advice what to do about a member that is missing
 */
public record CopyMembers(Collection<String> names, UnaryOperator<String> text, String advice) {
    public static final CopyMembers NONE = new CopyMembers(List.of(), name -> "", "Put the copied text in its place.");

    private static final List<String> ENDINGS = List.of(".cpy", ".copy", ".cbl", ".cob", "");

    /** The names of the files that fit a member's name best. More than one differ only in case. */
    List<String> find(String member) {
        Optional<List<String>> found = ENDINGS.stream()
                .map(ending -> names.stream()
                        .filter(name -> name.equalsIgnoreCase(member + ending))
                        .sorted()
                        .toList())
                .filter(fitting -> !fitting.isEmpty())
                .findFirst();
        return found.orElse(List.of());
    }
}
