package rapgen.spool.page;

import java.io.IOException;

/** Pages that can be had as often as they are asked for. */
public interface PageSource {
    void feed(PageSink sink) throws IOException;
}
