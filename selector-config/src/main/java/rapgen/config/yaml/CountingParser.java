package rapgen.config.yaml;

import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Stops at a file's limits while it is parsed, since a megabyte of tiny values takes a hundred in memory. */
final class CountingParser extends ParserImpl {
    private static final int MOST_VALUES = 50_000;
    private static final int MOST_ALIASES = 50;

    private final YamlFile file;
    private int values;
    private int aliases;

    CountingParser(YamlFile file, String text, LoaderOptions options) {
        super(new StreamReader(text), options);
        this.file = file;
    }

    @Override
    public Event getEvent() {
        Event event = super.getEvent();
        if (event instanceof AliasEvent && ++aliases > MOST_ALIASES) {
            throw file.place(event.getStartMark())
                    .problem("a definition may have at most " + MOST_ALIASES + " aliases. Write some out.");
        }
        if (event instanceof NodeEvent && ++values > MOST_VALUES) {
            throw file.place(event.getStartMark())
                    .problem("a definition may have at most " + MOST_VALUES + " keys and values. Split it.");
        }
        return event;
    }
}
