package rapgen.ops.terminal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.SelectorPhrase;
import rapgen.ops.client.ServerClient;
import rapgen.ops.selector.SelectorTexts;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.routine.Routine;
import tools.jackson.databind.JsonNode;

/** Tells of the latest thing that happened, and follows a job to its end. */
final class MessageLine implements AutoCloseable {

    private final Display display;
    private final Supplier<ServerClient> server;
    private final Routine follower = new Routine("message-line", Duration.ofMillis(300), this::follow);
    private final List<Long> followed = new ArrayList<>();
    private @Nullable SelectorTexts words;
    private String text = "";
    private boolean unseen;

    MessageLine(Display display, Supplier<ServerClient> server) {
        this.display = display;
        this.server = server;
        if (display.isLive()) {
            follower.start();
        }
    }

    /** Shows the line on a new screen. */
    synchronized void show(SelectorTexts newWords) {
        words = newWords;
        if (!display.isLive()) {
            follow();
        }
        display.message(newWords.say(SelectorPhrase.MESSAGE).toUpperCase(Locale.ROOT) + " : " + text);
        unseen = false;
    }

    synchronized void tell(String newText) {
        // A pipe shows the line only with each screen, so what has not been shown yet stays.
        text = unseen && !newText.isEmpty() ? text + " " + newText : newText;
        unseen = !display.isLive() && !text.isEmpty();
        if (display.isLive() && words != null) {
            show(words);
        }
    }

    synchronized void started(long job) {
        followed.add(job);
        tellOf(server.get().get("/api/jobs/" + job));
    }

    private void follow() {
        List<Long> jobs;
        synchronized (this) {
            jobs = List.copyOf(followed);
        }
        for (long id : jobs) {
            JsonNode job = server.get().get("/api/jobs/" + id);
            if (job.hasNonNull("endedAt")) {
                tellOf(job);
            }
        }
    }

    private synchronized void tellOf(JsonNode job) {
        long id = job.path("id").asLong();
        if (job.hasNonNull("endedAt")) {
            followed.remove(id);
        }
        tell(requireNonNull(words)
                .ofJob(
                        JobState.parse(job.path("state").asString()),
                        id,
                        job.path("title").asString(),
                        job.path(job.hasNonNull("spoolId") ? "spoolId" : "message")
                                .asString("")));
    }

    @Override
    public void close() {
        follower.stop();
    }
}
