package rapgen.ops.designer.api;

import java.util.Base64;
import org.jspecify.annotations.Nullable;
import rapgen.problem.WrongCall;

/** A small file that a form holds in base64, so that it comes with its encoding untouched. */
final class AttachedFile {

    private AttachedFile() {}

    static byte[] bytes(@Nullable String base64, String what) {
        if (base64 == null || base64.isEmpty()) {
            throw new WrongCall("choose " + what + " that is not empty.");
        }
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new WrongCall("send " + what + " in base64.");
        }
    }
}
