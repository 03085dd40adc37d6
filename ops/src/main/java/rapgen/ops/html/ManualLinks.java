package rapgen.ops.html;

import java.util.List;

/** The part of the manual that each page is about. */
public final class ManualLinks {
    public static final String CONTENTS = "/manual";

    /** The first that matches a page's path holds. That of the editor is followed by the path of its definition. */
    private static final List<Link> LINKS = List.of(
            new Link("/", "queue.md#the-morning-page"),
            new Link("/selector.*", "selectors.md#starting-a-report"),
            new Link("/jobs", "queue.md#finding-a-job"),
            new Link("/jobs/.*", "queue.md#states"),
            new Link("/spool.*", "spool.md#the-spool"),
            new Link("/printers", "printers.md#controlling-a-printer"),
            new Link("/schedules.*", "schedules.md#in-the-browser"),
            new Link("/settings", "settings.md#in-the-browser"),
            new Link("/(users|account|audit)", "operating.md#users"),
            new Link("/design", "designing.md#designing"),
            new Link("/design/texts|/design/edit/texts/.*", "designing.md#language-texts-92"),
            new Link("/design/data", "designing.md#data-files"),
            new Link("/design/print.*", "designing.md#preview-print-copy-and-delete"),
            new Link("/design/edit/printers.yaml", "printers.md#the-printer-table"),
            new Link("/design/edit/schedules/.*", "schedules.md#keys"),
            new Link("/design/edit/selectors/.*", "selectors.md#defining-one"),
            new Link("/design/edit/styles/.*", "styles.md#in-the-designer"),
            new Link("/design/edit/systems/../system.yaml", "settings.md#a-system"),
            new Link("/design/edit/systems/../files/.*", "files.md#keys-of-a-file"),
            new Link("/design/edit.*", "designing.md#the-editor"),
            new Link("/design/[^/]+/reports/.*", "designing.md#send-this-report"),
            new Link("/design/[^/]+/files?", "designing.md#import"),
            new Link("/design/[^/]+/units", "designing.md#finding-data-files-93"),
            new Link("/design/[^/]+/layout", "designing.md#updating-layouts-from-a-table-94"),
            new Link("/design/.*", "designing.md#functions"));

    private record Link(String pages, String part) {}

    private ManualLinks() {}

    public static String of(String path) {
        return LINKS.stream()
                .filter(link -> path.matches(link.pages()))
                .findFirst()
                .map(link -> CONTENTS + "/" + link.part())
                .orElse(CONTENTS);
    }

    /** Each as a file and a heading. */
    public static List<String> parts() {
        return LINKS.stream().map(Link::part).toList();
    }
}
