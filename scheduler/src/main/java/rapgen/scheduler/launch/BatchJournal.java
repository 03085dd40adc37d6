package rapgen.scheduler.launch;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;

/**
 * Spring Batch's repository, spared what only its own restart needs. Each attempt is a new instance with empty contexts,
 * so it has no earlier steps to look for, and a job or step is written when it is made and when it ends.
 */
public final class BatchJournal implements InvocationHandler {

    private final JobRepository repository;

    private BatchJournal(JobRepository repository) {
        this.repository = repository;
    }

    public static JobRepository over(JobRepository repository) {
        return (JobRepository) Proxy.newProxyInstance(
                JobRepository.class.getClassLoader(),
                new Class<?>[] {JobRepository.class},
                new BatchJournal(repository));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        String name = method.getName();
        if (name.equals("countStepExecutions")) {
            return 0L;
        }
        if (name.equals("getLastStepExecution")
                || name.equals("updateExecutionContext")
                || (name.equals("update") && isUnderWay(arguments[0]))) {
            return null;
        }
        try {
            return method.invoke(repository, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private static boolean isUnderWay(Object execution) {
        return (execution instanceof StepExecution step && step.getEndTime() == null)
                || (execution instanceof JobExecution job && job.getEndTime() == null);
    }
}
