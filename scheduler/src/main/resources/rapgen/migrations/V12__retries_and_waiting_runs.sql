-- Its "retry", and how many of those tries it has had.
ALTER TABLE job ADD COLUMN retry_times INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE job ADD COLUMN retry_seconds BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE job ADD COLUMN retries INTEGER DEFAULT 0 NOT NULL;
-- No port takes it while this is set. It is cleared when the time has come.
ALTER TABLE job ADD COLUMN retry_at TIMESTAMP(6) WITH TIME ZONE;
-- The job before it in its chain. Unlike after_job, this stays.
ALTER TABLE job ADD COLUMN follows BIGINT;
-- It was cancelled only because of that job, and so goes on when that is retried.
ALTER TABLE job ADD COLUMN cut_off BOOLEAN DEFAULT FALSE NOT NULL;

UPDATE job SET
    follows = (SELECT MAX(earlier.job_id) FROM schedule_run_job own, schedule_run_job earlier
               WHERE own.job_id = job.id AND earlier.run_id = own.run_id AND earlier.job_id < own.job_id),
    cut_off = (state = 'CANCELLED' AND COALESCE(message, '') LIKE 'Not run, because%')
WHERE id IN (SELECT job_id FROM schedule_run_job);

CREATE INDEX job_retry ON job (retry_at);
CREATE INDEX job_follows ON job (follows);
CREATE INDEX job_newest_by_title ON job (title, id DESC);
CREATE INDEX job_queued ON job (queued_at, id);

-- What made it: PLANNED, CATCH_UP, BY_HAND, BACKFILL or ARRIVAL.
ALTER TABLE schedule_run ADD COLUMN origin VARCHAR(8) DEFAULT 'PLANNED' NOT NULL;
ALTER TABLE schedule_run ADD COLUMN started_by VARCHAR;
ALTER TABLE schedule_run ADD COLUMN made_at TIMESTAMP(6) WITH TIME ZONE;
-- For a run that an arrival made: the file, and its size and time of change.
ALTER TABLE schedule_run ADD COLUMN file_name VARCHAR;
ALTER TABLE schedule_run ADD COLUMN file_mark VARCHAR;
-- What "until" counts from. Null if an operator has said that it is not to wait for its input.
ALTER TABLE schedule_run ADD COLUMN waits_from TIMESTAMP(6) WITH TIME ZONE;
-- When its jobs were queued.
ALTER TABLE schedule_run ADD COLUMN started_at TIMESTAMP(6) WITH TIME ZONE;
-- Its deadline. Unlike deadline_at, this stays.
ALTER TABLE schedule_run ADD COLUMN due_at TIMESTAMP(6) WITH TIME ZONE;
ALTER TABLE schedule_run ADD COLUMN late BOOLEAN DEFAULT FALSE NOT NULL;
-- Whether an alert told that it was skipped.
ALTER TABLE schedule_run ADD COLUMN told BOOLEAN DEFAULT FALSE NOT NULL;

UPDATE schedule_run SET made_at = planned_at, due_at = deadline_at, waits_from = planned_at,
    started_at = (SELECT MIN(j.queued_at) FROM schedule_run_job l, job j WHERE l.run_id = schedule_run.id AND j.id = l.job_id);

CREATE INDEX schedule_run_by_state ON schedule_run (state, name, id);
CREATE INDEX schedule_run_late ON schedule_run (late);

-- The files for which a schedule with on-arrival has made a run, each as it then was.
CREATE TABLE arrival (
    name      VARCHAR NOT NULL,
    file_name VARCHAR NOT NULL,
    file_mark VARCHAR NOT NULL,
    PRIMARY KEY (name, file_name)
);

CREATE TABLE acknowledgement (
    trouble   VARCHAR PRIMARY KEY,
    user_name VARCHAR NOT NULL,
    made_at   TIMESTAMP(6) WITH TIME ZONE NOT NULL
);

-- What went wrong more than a day before the upgrade is no news.
INSERT INTO acknowledgement (trouble, user_name, made_at)
SELECT CONCAT('job-', id, '-', attempts), 'rapgen', CURRENT_TIMESTAMP - INTERVAL '1' DAY FROM job
WHERE state = 'FAILED' AND ended_at < CURRENT_TIMESTAMP - INTERVAL '1' DAY;
INSERT INTO acknowledgement (trouble, user_name, made_at)
SELECT CONCAT('run-', id), 'rapgen', CURRENT_TIMESTAMP - INTERVAL '1' DAY FROM schedule_run
WHERE state IN ('FAILED', 'SKIPPED', 'MISSED') AND planned_at < CURRENT_TIMESTAMP - INTERVAL '1' DAY;

-- When something last happened that happens once for all nodes: 'summary', or 'restore' until an operator has decided.
CREATE TABLE milestone (
    name        VARCHAR(10) PRIMARY KEY,
    happened_at TIMESTAMP(6) WITH TIME ZONE NOT NULL
);
