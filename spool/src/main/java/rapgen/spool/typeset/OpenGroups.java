package rapgen.spool.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import rapgen.spool.drawing.Strip;

/** The groups that the next row lies in. A group's heading and bookmark wait for its first line, and go if none comes. */
final class OpenGroups {
    private final List<Group> groups = new ArrayList<>();

    /** How many of them have something on a page. */
    private int begun;

    private String continued = "";

    /** @param named whether further pages say that it is continued */
    record Group(int level, String name, boolean named, List<Strip> heading) {}

    void open(int level, String name, boolean named) {
        close(level);
        groups.add(new Group(level, name, named, List.of()));
    }

    /** Gives the innermost group its heading. */
    void head(int level, List<Strip> heading) {
        if (groups.size() > begun && groups.get(groups.size() - 1).level() == level && !heading.isEmpty()) {
            Group group = groups.remove(groups.size() - 1);
            groups.add(new Group(level, group.name(), true, heading));
        }
    }

    /** How many groups have headings. */
    int depth() {
        int depth = 0;
        for (Group group : groups) {
            depth += group.heading().isEmpty() ? 0 : 1;
        }
        return depth;
    }

    /** Ends the groups of a level and of those within it. */
    void close(int level) {
        while (!groups.isEmpty() && groups.get(groups.size() - 1).level() <= level) {
            groups.remove(groups.size() - 1);
        }
        if (begun > groups.size()) {
            begin();
        }
    }

    /** Those that have nothing on a page yet, from the outermost. */
    List<Group> waiting() {
        return begun == groups.size() ? List.of() : groups.subList(begun, groups.size());
    }

    void begin() {
        if (begun != groups.size()) {
            begun = groups.size();
            continued = begun == 0
                    ? ""
                    : groups.stream()
                            .filter(group -> group.named() && !group.name().isEmpty())
                            .map(Group::name)
                            .collect(Collectors.joining("  ›  "));
        }
    }

    String continued() {
        return continued;
    }
}
