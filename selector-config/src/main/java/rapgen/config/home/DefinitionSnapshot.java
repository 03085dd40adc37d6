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

    /** Passes reads on to other definitions, and keeps what was read. */
    public static final class Recorder implements DefinitionTexts {
        private final DefinitionTexts source;
        private final Map<String, String> seen = new HashMap<>();

        public Recorder(DefinitionTexts source) {
            this.source = source;
        }

        @Override
        public Optional<String> read(String path) {
            return Optional.ofNullable(
                    seen.computeIfAbsent(path, unseen -> source.read(unseen).orElse(null)));
        }

        @Override
        public List<String> list(String folder) {
            return source.list(folder);
        }

        public DefinitionSnapshot snapshot() {
            return new DefinitionSnapshot(seen);
        }
    }
}
