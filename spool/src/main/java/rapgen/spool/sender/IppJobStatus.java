package rapgen.spool.sender;

import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.encoding.TextType;
import com.hp.jipp.model.JobState;
import com.hp.jipp.model.Types;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import rapgen.text.Glyphs;

/** How a printer's job stands (RFC 8011, 5.3.7 and 5.3.8). */
record IppJobStatus(JobState state, List<String> reasons, String message, String complaint, String heldUntil) {
    private static final int LONGEST_WORDS = 300;

    /** CUPS keeps the complaint of a filter or backend here, even if it then calls the job completed. */
    static final TextType PRINTERS_MESSAGE = new TextType("job-printer-state-message");

    static Optional<IppJobStatus> in(IppPacket answer) {
        return Optional.ofNullable(answer.getValue(Tag.jobAttributes, Types.jobState))
                .map(state -> new IppJobStatus(
                        state,
                        answer.getStrings(Tag.jobAttributes, Types.jobStateReasons).stream()
                                .filter(reason -> !reason.equals("none"))
                                .toList(),
                        Objects.toString(answer.getString(Tag.jobAttributes, Types.jobStateMessage), ""),
                        Objects.toString(answer.getString(Tag.jobAttributes, PRINTERS_MESSAGE), ""),
                        Objects.toString(answer.getString(Tag.jobAttributes, Types.jobHoldUntil), "no-hold")));
    }

    boolean hasEnded() {
        return List.of(JobState.completed, JobState.canceled, JobState.aborted).contains(state);
    }

    boolean isPrinted() {
        return state.equals(JobState.completed) && !hasFailed();
    }

    /** CUPS stops a job whose filter has failed, and goes on with the next. That job would never end by itself. */
    boolean hasFailed() {
        return state.equals(JobState.canceled)
                || state.equals(JobState.aborted)
                || ((state.equals(JobState.completed) || state.equals(JobState.processingStopped))
                        && has("(job-)?completed-with-errors|cups-filter-crashed|document-format-error"));
    }

    boolean hasWarnings() {
        return has("(job-)?completed-with-warnings") || !complaint.isBlank();
    }

    boolean lacksData() {
        return has("job-incoming|job-data-insufficient");
    }

    /** Whether it is kept back on purpose, as for a PIN, while the printer goes on with others. */
    boolean awaitsRelease() {
        return state.equals(JobState.pendingHeld)
                && !lacksData()
                && (!heldUntil.matches("no-hold|auth-info-required")
                        || has("job-password-wait|job-release-wait|job-held-for-(review|release|button-press)"));
    }

    boolean standsStill() {
        return state.equals(JobState.processingStopped) || (state.equals(JobState.pendingHeld) && !lacksData());
    }

    private boolean has(String reasonPattern) {
        return reasons.stream().anyMatch(reason -> reason.matches(reasonPattern));
    }

    String described() {
        String words = Glyphs.cut(Glyphs.printable(complaint.isBlank() ? message : complaint), LONGEST_WORDS);
        return state.getName()
                + (reasons.isEmpty() ? "" : " (" + String.join(", ", reasons) + ")")
                + (words.isBlank() ? "" : ", \"" + words.strip() + '"');
    }
}
