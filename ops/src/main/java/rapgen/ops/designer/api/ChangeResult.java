package rapgen.ops.designer.api;

import java.util.List;

/**
 * The answer to a change.
 *
 * @param go the page to show next
 * @param notes what was left out or assumed
 */
record ChangeResult(String message, String go, List<String> notes) {

    ChangeResult(String message, String go) {
        this(message, go, List.of());
    }
}
