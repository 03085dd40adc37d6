package rapgen.spool.store;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which spool files a list shows. Null lets all through.
 *
 * @param systems an empty set lets none through
 * @param parentId the whole run whose parts are wanted
 */
public record SpoolFilter(
        @Nullable SpoolState state,
        @Nullable DeliveryState delivery,
        @Nullable String printer,
        @Nullable Set<Integer> systems,
        @Nullable String owner,
        @Nullable String code,
        @Nullable Long jobId,
        @Nullable Long parentId,
        @Nullable Viewer viewer) {

    /** Someone who sees their own files, and everyone's in some systems. */
    public record Viewer(String name, Set<Integer> systems) {}
}
