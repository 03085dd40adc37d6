package rapgen.ops.selector;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rapgen.config.system.Language;
import rapgen.config.system.SelectorPhrase;
import rapgen.scheduler.queue.JobState;

/** The selector's texts in one language. The terminal gets them from the server. */
public record SelectorTexts(String language, Map<SelectorPhrase, String> texts) {

    public static SelectorTexts of(Language language) {
        return new SelectorTexts(
                language.code(),
                Arrays.stream(SelectorPhrase.values())
                        .collect(Collectors.toMap(phrase -> phrase, language::text, (a, b) -> a, TreeMap::new)));
    }

    public String say(SelectorPhrase phrase, Object... values) {
        return SelectorPhrase.fill(texts.getOrDefault(phrase, phrase.name()), values);
    }

    /** The message line for a job. Its outcome is its spool file's number, or why it failed. */
    public String ofJob(JobState state, long id, String title, String outcome) {
        return say(SelectorPhrase.valueOf("JOB_" + state.name()), id, title, outcome);
    }
}
