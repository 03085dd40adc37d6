package rapgen.scheduler.queue;

/** Hears of changes in the queue. */
public interface QueueListener {
    /** A job has changed, and the change is on disk. This must be quick, and must not fail. */
    default void changed(Job job) {}

    /** Another node has changed a job. */
    default void changedElsewhere(long id) {}

    /** A job has ended. This runs within the transaction that records it. */
    default void ending(Job job) {}

    /** A job that had ended is queued again. This runs within the transaction that records it. */
    default void retrying(Job job) {}

    /** A job that has ended has another delivery, and that is on disk. */
    default void deliveryChanged(long id) {}
}
