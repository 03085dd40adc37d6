package rapgen.definition.file;

import java.util.List;
import rapgen.config.yaml.Section;

/** Reads the keys that say where the records of a binary file start and end. */
final class FramingReader {
    private final Section root;

    FramingReader(Section root) {
        this.root = root;
    }

    Framing.Method method() {
        return root.optional("framing", entry -> entry.oneOf(List.of(Framing.Method.values())))
                .orElse(Framing.Method.FIXED);
    }

    Framing read() {
        Framing.Method method = method();
        if (!method.hasWords()) {
            root.forbid(List.of("length-word", "length-order", "length-at"), "needs framing: rdw or bdw.");
        }
        if (method != Framing.Method.BDW) {
            root.forbid(List.of("block-word"), "needs framing: bdw.");
        }
        if (method != Framing.Method.FIXED) {
            root.forbid(List.of("contiguous"), "is for records of one length only.");
        }
        String records = choice("length-word", "inclusive", "inclusive", "exclusive");
        Framing.Words words = new Framing.Words(
                records.equals("inclusive"),
                choice("block-word", records, "inclusive", "exclusive").equals("inclusive"),
                choice("length-order", "big-endian", "big-endian", "little-endian")
                        .equals("little-endian"),
                Integer.parseInt(choice("length-at", "0", "0", "2")));
        return new Framing(method, words, bytes("header-bytes"), bytes("footer-bytes"));
    }

    private String choice(String key, String usual, String one, String other) {
        return root.optional(key, entry -> entry.oneOf(List.of(one, other))).orElse(usual);
    }

    private int bytes(String key) {
        return root.optional(key, entry -> entry.integer(0, Storage.LONGEST_RECORD))
                .orElse(0);
    }
}
