package rapgen.scheduler.ports;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.LoggerFactory;
import rapgen.problem.RunFailure;
import rapgen.problem.ThreadFailures;
import rapgen.scheduler.launch.Attempt;
import rapgen.spool.store.JobOutput;

/**
 * Runs each attempt on a thread that its port can leave behind. Work that is stuck where no flag reaches it, as in a read
 * from a share that has gone, would otherwise keep the port for ever. An attempt that has been stopped can publish
 * nothing and change no data, so it does no harm if it wakes.
 */
final class AttemptThreads {
    private static final long SECONDS_TO_STOP = 3;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "job");
        thread.setDaemon(true);
        return thread;
    });

    interface Launch {
        JobOutput run() throws IOException;
    }

    private AttemptThreads() {}

    @SuppressWarnings("FutureReturnValueIgnored")
    static JobOutput run(Attempt attempt, Launch launch) throws IOException {
        CompletableFuture<JobOutput> result = new CompletableFuture<>();
        String port = Thread.currentThread().getName();
        attempt.onStop(() -> result.orTimeout(SECONDS_TO_STOP, TimeUnit.SECONDS));
        THREADS.execute(() -> {
            Thread.currentThread().setName(port);
            try {
                result.complete(launch.run());
            } catch (IOException | RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        });
        try {
            return result.join();
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof TimeoutException)) {
                ThreadFailures.rethrow(e.getCause());
            }
            LoggerFactory.getLogger(AttemptThreads.class)
                    .warn(
                            "Job {} does not answer the order to stop, so its port goes on without it.",
                            attempt.job().id());
            throw new RunFailure("the run was stopped.", e);
        }
    }
}
