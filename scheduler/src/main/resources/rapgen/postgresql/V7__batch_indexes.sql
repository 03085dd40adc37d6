-- H2 indexes a foreign key by itself, and PostgreSQL does not. Without these, each job and each deletion from the
-- history reads the whole of Spring Batch's tables.
CREATE INDEX batch_job_execution_instance ON batch_job_execution (job_instance_id);
CREATE INDEX batch_job_execution_params_execution ON batch_job_execution_params (job_execution_id);
CREATE INDEX batch_step_execution_execution ON batch_step_execution (job_execution_id);
