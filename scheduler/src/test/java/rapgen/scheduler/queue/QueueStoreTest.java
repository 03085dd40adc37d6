package rapgen.scheduler.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Database;
import rapgen.config.home.Home;
import rapgen.config.home.VarFolder;
import rapgen.definition.report.Retry;
import rapgen.definition.start.StartRequest;
import rapgen.problem.Conflict;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.launch.StartAnswer;
import rapgen.scheduler.night.HomeFolder;
import rapgen.scheduler.nodes.Nodes;
import rapgen.spool.store.SpoolStore;

/** The queue's statements, on H2. The whole-product tests run the same on PostgreSQL. */
public class QueueStoreTest {

    private static final int LIMIT = 120;
    private static final JobFilter ALL = new JobFilter(null, null, null, null, "ida", null);

    @TempDir
    Path folder;

    protected ServerDatabase database;
    JobQueue queue;

    protected Database access() throws Exception {
        return null;
    }

    @BeforeEach
    void open() throws Exception {
        database = ServerDatabase.open(access(), new VarFolder(folder));
        queue = new JobQueue(
                database, new SpoolStore(database.durability(), folder, Clock.systemUTC()), Clock.systemUTC(), LIMIT);
        new Nodes(database).join(8, false);
    }

    @AfterEach
    void close() {
        database.close();
    }

    private NewJob job(String code, int port, int priority, Integer maxRunning, String user) {
        Home home = Home.at(HomeFolder.bare(folder)
                .table("TI", "x.csv")
                .report(1, "name: x\nfile: TI\ncolumns: [id]")
                .report(2, "name: y\nfile: TI\ncolumns: [id]")
                .folder());
        NewJob prepared = new DmsR(
                        home,
                        queue,
                        new SpoolStore(database.durability(), folder, Clock.systemUTC())
                                .folder()
                                .styles(),
                        () -> 8,
                        Clock.systemUTC())
                .prepare(
                        new JobOrder(
                                FunctionCode.parse(code), StartAnswer.QUEUE, priority, false, StartRequest.DEFAULTS),
                        user,
                        report -> {});
        return new NewJob(prepared.snapshot(), "x", maxRunning, Retry.NEVER, port, priority, false, user, true);
    }

    private long add(int port, int priority) {
        return queue.add(job("090101", port, priority, null, "ida"), null).id();
    }

    private boolean fail(Job attempt) {
        return queue.end(attempt, Ending.of(JobState.FAILED, "no"));
    }

    private List<Long> drainThrough(int port) {
        return Stream.generate(() -> queue.claim(port))
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .peek(this::fail)
                .map(Job::id)
                .toList();
    }

    private static <T> List<T> onEightThreads(IntFunction<T> work) {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(thread ->
                        CompletableFuture.supplyAsync(() -> work.apply(thread), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    @Test
    void one_idle_port_is_called_for_each_job_and_the_one_that_has_waited_longest_first() {
        List<Integer> idle = List.of(4, 2, 7);
        assertThat(queue.withWork(idle)).isEmpty();
        queue.hold(add(0, 50), "ida");
        assertThat(queue.withWork(idle)).isEmpty();
        add(0, 50);
        assertThat(queue.withWork(idle)).containsOnly(4);
        add(4, 50);
        assertThat(queue.withWork(idle)).containsOnly(4, 2);
        assertThat(queue.withWork(List.of())).isEmpty();
    }

    @Test
    void jobs_that_wait_for_busy_ports_neither_call_an_idle_port_nor_hide_its_job() {
        Stream.of(1, 1, 1, 3, 3, 3, 8).forEach(port -> add(port, 50));
        assertThat(queue.withWork(List.of(2, 7))).isEmpty();
        add(7, 99);
        assertThat(queue.withWork(List.of(2, 7))).containsOnly(7);
    }

    @Test
    void no_port_is_called_for_a_job_that_its_report_holds_back() {
        queue.add(job("090101", 0, 50, 1, "ida"), null);
        queue.add(job("090101", 3, 50, 1, "ida"), null);
        Job first = queue.claim(1).orElseThrow();
        assertThat(queue.withWork(List.of(2, 3))).isEmpty();
        fail(first);
        assertThat(queue.withWork(List.of(2, 3))).containsOnly(3);
    }

    @Test
    void a_port_takes_its_own_jobs_first_then_by_priority_then_by_age() {
        List<Long> ids = List.of(add(0, 50), add(0, 10), add(1, 90), add(0, 50), add(2, 0));
        queue.hold(ids.get(0), "ida");
        queue.release(ids.get(0), "ida");

        assertThat(queue.queries().lists().inRunningOrder(ALL, 9))
                .extracting(Job::id)
                .containsExactly(ids.get(2), ids.get(4), ids.get(1), ids.get(0), ids.get(3));
        assertThat(drainThrough(1)).containsExactly(ids.get(2), ids.get(1), ids.get(0), ids.get(3));
    }

    @Test
    void ports_that_claim_at_once_get_each_job_once() {
        NewJob job = job("090101", 0, 50, null, "ida");
        List<Long> ids =
                Stream.generate(() -> queue.add(job, null).id()).limit(100).toList();

        assertThat(onEightThreads(this::drainThrough).stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void ports_that_claim_at_once_keep_to_max_running() {
        NewJob capped = job("090101", 0, 50, 2, "ida");
        IntStream.range(0, 40).forEach(i -> queue.add(capped, null));

        for (int round = 0; round < 10; round++) {
            List<Job> running = onEightThreads(queue::claim).stream()
                    .flatMap(Optional::stream)
                    .toList();
            assertThat(running).hasSize(2);
            running.forEach(this::fail);
        }
    }

    @Test
    void an_end_makes_room_for_the_claim_that_goes_with_it_and_is_told_first() {
        NewJob capped = job("090101", 0, 50, 1, "ida");
        long first = queue.add(capped, null).id();
        long second = queue.add(capped, null).id();
        Job running = queue.claim(1).orElseThrow();
        List<String> told = new ArrayList<>();
        queue.listen(new QueueListener() {
            @Override
            public void changed(Job job) {
                told.add(job.id() + " " + job.state());
            }
        });
        Ending done = Ending.of(JobState.DONE, "");

        JobQueue.Turn turn = queue.endAndClaim(running, done, 1);

        assertThat(turn.counts()).isTrue();
        assertThat(queue.endAndClaim(turn.next().orElseThrow(), done, 1).next()).isEmpty();
        assertThat(told).containsExactly(first + " done", second + " running", second + " done");
    }

    @Test
    void one_key_makes_one_job_however_many_send_it_at_once() {
        NewJob job = job("090101", 0, 50, null, "ida");

        assertThat(Set.copyOf(onEightThreads(thread ->
                        queue.add(job, Idempotency.of("ida", "key", "same")).id())))
                .hasSize(1);
        assertThatThrownBy(() -> queue.add(job, Idempotency.of("ida", "key", "other")))
                .isInstanceOf(Conflict.class);
    }

    @Test
    void an_attempt_that_has_been_taken_over_can_change_nothing() {
        long id = add(0, 50);
        Job first = queue.claim(1).orElseThrow();
        queue.putBack(first, true, Ending.of(JobState.QUEUED, "gone"));
        Job second = queue.claim(2).orElseThrow();

        queue.putBack(first, true, Ending.of(JobState.QUEUED, "gone"));
        assertThat(fail(first)).isFalse();
        assertThat(queue.queries().get(id).isStillAt(second)).isTrue();
        assertThat(List.of(fail(second), fail(second), fail(first))).containsExactly(true, true, false);
    }

    @Test
    void a_failure_cancels_the_rest_of_its_chain_and_only_the_failed_job_keeps_its_record() {
        NewJob job = job("090101", 0, 50, null, "ida");
        List<Job> chain = database.durability().commit(() -> queue.addChain(List.of(job, job, job)));

        assertThat(drainThrough(1)).containsExactly(chain.get(0).id());
        assertThat(chain)
                .extracting(link -> queue.queries().get(link.id()).state())
                .containsExactly(JobState.FAILED, JobState.CANCELLED, JobState.CANCELLED);
        assertThat(chain)
                .extracting(link -> queue.queries().snapshot(link.id()).isPresent())
                .containsExactly(true, false, false);
    }

    @Test
    void the_queue_takes_jobs_up_to_its_limit() {
        NewJob job = job("090101", 0, 50, null, "ida");
        IntStream.range(0, LIMIT).forEach(i -> queue.add(job, null));

        assertThatThrownBy(() -> queue.add(job, null)).isInstanceOf(QueueFull.class);
        queue.claim(1).orElseThrow();
        assertThat(queue.add(job, null).state()).isEqualTo(JobState.QUEUED);
    }

    @Test
    void lists_are_filtered_and_paged() {
        List<Long> ids = Stream.of("090101 ida", "090102 max", "090101 max", "090102 ida")
                .map(order -> queue.add(job(order.substring(0, 6), 0, 50, null, order.substring(7)), null)
                        .id())
                .toList();
        fail(queue.claim(1).orElseThrow());
        JobLists lists = queue.queries().lists();
        Function<JobFilter, List<Integer>> found =
                filter -> lists.newestFirst(filter, 9, Long.MAX_VALUE).items().stream()
                        .map(job -> ids.indexOf(job.id()))
                        .toList();

        assertThat(found.apply(new JobFilter(JobState.QUEUED, null, "090101", null, "ida", null)))
                .containsExactly(2);
        assertThat(found.apply(new JobFilter(null, null, null, null, "ida", Set.of())))
                .containsExactly(3, 0);
        assertThat(found.apply(new JobFilter(null, null, null, null, "ida", Set.of(2))))
                .containsExactly(3, 0);
        assertThat(found.apply(new JobFilter(null, null, null, "max", "ida", Set.of(1))))
                .containsExactly(2, 1);
        assertThat(lists.newestFirst(
                                ALL,
                                3,
                                lists.newestFirst(ALL, 3, Long.MAX_VALUE).next())
                        .items())
                .extracting(Job::id)
                .containsExactly(ids.get(0));
        assertThat(lists.endedSince(ALL, Instant.EPOCH, 9)).extracting(Job::id).containsExactly(ids.get(0));
        assertThat(lists.count(ALL.inState(JobState.QUEUED), 2)).isEqualTo(2);
    }
}
