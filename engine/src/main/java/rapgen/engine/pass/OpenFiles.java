package rapgen.engine.pass;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** What a pass has opened. It is closed in reverse order, and all of it even if one fails. */
public final class OpenFiles implements Closeable {
    private final Deque<Closeable> opened = new ArrayDeque<>();

    public <T extends Closeable> T add(T resource) {
        opened.push(resource);
        return resource;
    }

    @Override
    public void close() throws IOException {
        Closeable next = opened.poll();
        if (next != null) {
            try {
                next.close();
            } finally {
                close();
            }
        }
    }
}
