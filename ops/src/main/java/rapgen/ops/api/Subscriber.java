package rapgen.ops.api;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.User;

/** One open event stream. It has a thread of its own, so a slow reader holds up no one else. */
final class Subscriber {

    private static final int MOST_WAITING = 200;
    private static final Event END = new Event(EventName.RESET, new Object());

    /** Tells a reader to fetch all anew: at the start, and after it has fallen behind. */
    private static final Event RESET = new Event(EventName.RESET, Map.of());

    private final SseEmitter emitter = new SseEmitter(0L);
    private final BlockingQueue<Event> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final long credential;
    private volatile User user;
    private volatile boolean ended;

    private record Event(EventName name, Object data) {}

    Subscriber(Caller caller) {
        this.credential = caller.credential().id();
        this.user = caller.user();
    }

    SseEmitter start(Runnable whenEnded) {
        waiting.add(RESET);
        emitter.onCompletion(this::end);
        emitter.onError(failure -> end());
        Thread sender = new Thread(
                () -> {
                    sendAll();
                    whenEnded.run();
                },
                "events-" + credential);
        sender.setDaemon(true);
        sender.start();
        return emitter;
    }

    User user() {
        return user;
    }

    /** Takes in a change of roles, and ends the stream of someone who has been signed out. */
    void review(Credentials credentials) {
        credentials.holderOf(credential).ifPresentOrElse(holder -> user = holder.user(), this::end);
    }

    synchronized void send(EventName name, Object data) {
        if (!ended && !waiting.offer(new Event(name, data))) {
            waiting.clear();
            waiting.add(RESET);
        }
    }

    synchronized void end() {
        ended = true;
        waiting.clear();
        waiting.add(END);
    }

    private void sendAll() {
        try {
            for (Event event = waiting.take(); !event.equals(END); event = waiting.take()) {
                emitter.send(SseEmitter.event()
                        .name(event.name().toString())
                        .data(event.data(), MediaType.APPLICATION_JSON));
            }
            emitter.complete();
        } catch (IOException | IllegalStateException | InterruptedException e) {
            // The reader has gone, and the container ends the request.
            end();
        }
    }
}
