package rapgen.config.style;

import java.nio.file.Path;

/**
 * A font, picture or PDF that a style names.
 *
 * @param name as the style spells it, for messages
 */
public record StyleFile(String name, Path path) {}
