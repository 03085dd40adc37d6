package rapgen.config.home;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Definitions as they stood at one moment, by path. */
public record DefinitionSnapshot(Map<String, String> texts) implements DefinitionTexts {
    public DefinitionSnapshot {
        texts = Map.copyOf(texts);
    }

    @Override
    public Optional<String> read(String path) {
        return Optional.ofNullable(texts.get(path));
    }

    @Override
    public List<String> list(String folder) {
        return texts.keySet().stream()
                .filter(path -> path.startsWith(folder + "/"))
                .map(path -> path.substring(folder.length() + 1).replaceFirst("/.*", ""))
                .distinct()
                .sorted()
                .toList();
    }

    /** Passes reads on to other definitions, and keeps what was read and listed. */
    public static final class Recorder implements DefinitionTexts {
        private final DefinitionTexts source;
        private final Map<String, String> seen = new HashMap<>();
        private final Map<String, List<String>> folders = new HashMap<>();

        public Recorder(DefinitionTexts source) {
            this.source = source;
        }

        @Override
        public Optional<String> read(String path) {
            String text =
                    seen.computeIfAbsent(path, unseen -> source.read(unseen).orElse(null));
            if (text == null) {
                // A file that was looked for in vain may come later.
                list(path.replaceFirst("/?[^/]*$", ""));
            }
            return Optional.ofNullable(text);
        }

        @Override
        public List<String> list(String folder) {
            return folders.computeIfAbsent(folder, source::list);
        }

        /** Whether the same reads would give the same now. */
        public boolean isCurrent() {
            return folders.entrySet().stream()
                            .allMatch(folder -> source.list(folder.getKey()).equals(folder.getValue()))
                    && seen.entrySet().stream()
                            .allMatch(text -> source.read(text.getKey())
                                    .filter(text.getValue()::equals)
                                    .isPresent());
        }

        public DefinitionSnapshot snapshot() {
            return new DefinitionSnapshot(seen);
        }
    }
}
