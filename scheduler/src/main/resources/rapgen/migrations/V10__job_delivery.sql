-- Whether any of its printers has a destination.
ALTER TABLE job ADD COLUMN to_be_sent BOOLEAN DEFAULT FALSE NOT NULL;
-- Kept up to date with its spool files, which it may outlive.
ALTER TABLE job ADD COLUMN delivery VARCHAR(11) DEFAULT 'NONE' NOT NULL;
ALTER TABLE job ADD COLUMN files_pending INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE job ADD COLUMN files_delivered INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE job ADD COLUMN files_undelivered INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE job ADD COLUMN delivery_reason VARCHAR;

UPDATE job SET to_be_sent = TRUE
WHERE id IN (SELECT record_number FROM dms_jobqueue WHERE snapshot LIKE '%,"toBeSent":true%');
UPDATE job SET delivery = 'PENDING' WHERE to_be_sent AND ended_at IS NULL;

UPDATE job SET
    files_pending = (SELECT COUNT(*) FROM spool_file WHERE job_id = job.id AND outcome = 'PENDING'),
    files_delivered = (SELECT COUNT(*) FROM spool_file WHERE job_id = job.id AND outcome = 'DELIVERED'),
    files_undelivered = (SELECT COUNT(*) FROM spool_file WHERE job_id = job.id AND outcome = 'UNDELIVERED'),
    delivery_reason = (SELECT CONCAT('Spool file ', s.id, ': ', s.message) FROM spool_file s
                       WHERE s.job_id = job.id AND s.outcome = 'UNDELIVERED' ORDER BY s.id LIMIT 1)
WHERE id IN (SELECT job_id FROM spool_file WHERE outcome <> 'NONE');
UPDATE job SET delivery = CASE
    WHEN files_pending > 0 THEN 'PENDING'
    WHEN files_undelivered > 0 THEN 'UNDELIVERED'
    ELSE 'DELIVERED' END
WHERE files_pending + files_delivered + files_undelivered > 0;

CREATE INDEX job_newest_by_delivery ON job (delivery, id DESC);

-- For mail that some of its addresses have had: a line for each of the others.
ALTER TABLE alert ADD COLUMN owed_to VARCHAR;
