package rapgen.scheduler.h2;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Map;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.h2.store.fs.FileUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.ReflectionUtils;

/**
 * Makes sure that H2 opens a file at its latest save. H2 writes a save and the header that leads to it separately. If a
 * crash lets only one of them through, it may lose the trail, and then settles for an older save without a word.
 */
final class H2Recovery {
    private static final Logger LOG = LoggerFactory.getLogger(H2Recovery.class);
    private static final String CLOSED_CLEANLY = "clean";
    private static final Method WRITE_HEADER =
            requireNonNull(ReflectionUtils.findMethod(RandomAccessStore.class, "writeStoreHeader"));

    private H2Recovery() {}

    /** After a crash this reads the whole file. It changes only the header, and only if that leads astray. */
    static void mendHeader(String file) {
        if (!FileUtils.exists(file) || FileUtils.size(file) == 0) {
            return;
        }
        try {
            long byHeader;
            try (MVStore store = at(file).readOnly().open()) {
                Map<String, Object> header = store.getStoreHeader();
                byHeader = store.getCurrentVersion();
                // Even a clean header can be passed over, at the first stop after a crash.
                if (header.containsKey(CLOSED_CLEANLY) && byHeader == DataUtils.readHexLong(header, "version", 0)) {
                    return;
                }
            }
            MVStore scanned = at(file).recoveryMode().open();
            try {
                if (scanned.getCurrentVersion() > byHeader) {
                    scanned.getStoreHeader().remove(CLOSED_CLEANLY);
                    ReflectionUtils.makeAccessible(WRITE_HEADER);
                    ReflectionUtils.invokeMethod(WRITE_HEADER, scanned.getFileStore());
                    scanned.sync();
                    LOG.info("The database's header was out of date after a crash, and is mended.");
                }
            } finally {
                scanned.closeImmediately();
            }
        } catch (MVStoreException e) {
            // The file is in use, encrypted or harmed. H2 tells which when it opens it.
            LOG.debug("The database's header was not checked.", e);
        }
    }

    private static MVStore.Builder at(String file) {
        return new MVStore.Builder().fileName(file).autoCommitDisabled();
    }
}
