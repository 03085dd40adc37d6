package rapgen.spool.dispatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.disk.Disk;
import rapgen.problem.RunFailure;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolListener;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** Gives each printer that has work a thread of its own, so that none waits for another. */
public final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);
    private static final Duration TO_FINISH = Duration.ofSeconds(3);

    private final SpoolStore store;
    private final DispatchServices services;
    private final Predicate<String> serves;
    private final Map<String, PrinterQueue> queues = new HashMap<>();
    private final Semaphore wakeups = new Semaphore(0);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "printer");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * Several servers may share the database.
     *
     * @param node this one's name among them
     * @param serves whether this one sends a printer's files just now
     */
    public Dispatcher(
            SpoolStore store, Home home, LiveSettings settings, Clock clock, String node, Predicate<String> serves) {
        this.serves = serves;
        this.store = store;
        this.services =
                new DispatchServices(store, home, settings, clock, node, new AtomicBoolean(), new AtomicBoolean());
        store.listen(new SpoolListener() {
            @Override
            public void changed(SpoolEntry entry) {
                if (entry.state() == SpoolState.WAITING || entry.state() == SpoolState.HELD) {
                    wake();
                }
            }

            @Override
            public void printerChanged(String name) {
                wake();
            }
        });
    }

    public void start() {
        recover(services.node());
        try {
            for (Path left :
                    Files.isDirectory(services.outgoing()) ? Disk.list(services.outgoing()) : List.<Path>of()) {
                Disk.deleteFolder(left);
            }
        } catch (IOException e) {
            LOG.warn("{} cannot be cleared: {}", services.outgoing(), RunFailure.reason(e));
        }
        threads.execute(this::lookForWork);
    }

    /** Looks at the queues now. Without it, what another server has queued is found within a second. */
    public void wake() {
        wakeups.release();
    }

    /** Takes over from the nodes that are no longer among the living, which are asked for after their work has been listed. */
    public void recoverFromAllBut(Supplier<Set<String>> living) throws IOException {
        List<String> senders = store.queries().senders().stream()
                .filter(node -> !node.equals(DispatchServices.NOBODY))
                .toList();
        List<Path> folders = Files.isDirectory(store.folder().outgoing())
                ? Disk.list(store.folder().outgoing())
                : List.of();
        if (senders.stream().allMatch(services.node()::equals)
                && folders.stream().allMatch(services.outgoing()::equals)) {
            return;
        }
        Set<String> alive = living.get();
        senders.stream().filter(node -> !alive.contains(node)).forEach(this::recover);
        for (Path folder : folders) {
            if (Files.isDirectory(folder)
                    && !alive.contains(folder.getFileName().toString())) {
                Disk.deleteFolder(folder);
            }
        }
    }

    /**
     * Holds what a server that is gone was sending. Where the protocol allows, the printer is then asked what it got. A
     * job that it was only following is left for whichever server serves the printer.
     */
    public void recover(String node) {
        for (SpoolEntry entry : store.queries().beingSentBy(node)) {
            if (services.followerOf(entry).isPresent()) {
                store.deliveries().passOn(entry.id(), node, DispatchServices.NOBODY);
            } else {
                services.brokeOff(entry, entry.delivery(), "the server went down");
            }
        }
    }

    /** What is being sent gets a moment to finish; then it is cut off and held, unless it is only being followed. */
    public void stop() {
        services.closing().set(true);
        wake();
        threads.shutdown();
        try {
            if (!threads.awaitTermination(TO_FINISH.toMillis(), TimeUnit.MILLISECONDS)) {
                services.cutOff().set(true);
                threads.awaitTermination(TO_FINISH.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void lookForWork() {
        boolean failing = false;
        while (!services.closing().get()) {
            try {
                Set<String> names = Stream.concat(
                                store.queries().printersWithWork().stream(),
                                store.queries().beingSentBy(DispatchServices.NOBODY).stream()
                                        .map(left -> left.order().printer()))
                        .filter(serves)
                        .collect(Collectors.toSet());
                names.forEach(name -> queues.computeIfAbsent(
                        name, unused -> new PrinterQueue(name, services, () -> serves.test(name))));
                queues.forEach((name, queue) -> {
                    if (names.contains(name) || queue.hasLooseEnds()) {
                        queue.wake(threads);
                    }
                });
                failing = false;
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!failing && !services.closing().get()) {
                    LOG.warn("The printers' queues cannot be read just now: {}", e.toString());
                }
                failing = true;
            }
            pause();
        }
    }

    private void pause() {
        try {
            if (wakeups.tryAcquire(BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS)) {
                wakeups.drainPermits();
            }
        } catch (InterruptedException e) {
            // The flag is left clear on purpose: an interrupt inside embedded H2 can close the database.
        }
    }
}
