package rapgen.scheduler.queue;

import rapgen.problem.WrongCall;

/**
 * A caller's key for one request, so that sending it again makes no second job.
 *
 * @param digest of the request, to notice a key that is used for another
 */
public record Idempotency(String key, String digest) {
    private static final int LONGEST_KEY = 200;

    public static Idempotency of(String user, String key, String requestDigest) {
        if (key.isBlank() || key.length() > LONGEST_KEY) {
            throw new WrongCall("an idempotency key has from 1 to " + LONGEST_KEY + " characters.");
        }
        return new Idempotency(user + "\n" + key, requestDigest);
    }
}
