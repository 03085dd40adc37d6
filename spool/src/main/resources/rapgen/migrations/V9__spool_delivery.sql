-- Its entry of "deliver", as JSON. Null if the printer decides all.
ALTER TABLE spool_file ADD COLUMN deliver VARCHAR;
-- The folder printer on which it must arrive before the next job of its chain starts.
ALTER TABLE spool_file ADD COLUMN awaited_on VARCHAR;
-- How it counts in its job's delivery.
ALTER TABLE spool_file ADD COLUMN outcome VARCHAR(11) DEFAULT 'NONE' NOT NULL;

-- For mail, a line for each address that has it, and one with a tab and the reason for each that is refused.
ALTER TABLE spool_file ADD COLUMN reached VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE spool_file ADD COLUMN refused VARCHAR DEFAULT '' NOT NULL;
-- When the other end first put it off, and when it is tried next.
ALTER TABLE spool_file ADD COLUMN deferred_at TIMESTAMP(6) WITH TIME ZONE;
ALTER TABLE spool_file ADD COLUMN retry_at TIMESTAMP(6) WITH TIME ZONE;
-- While it is in trouble: since when an alert is owed, or when one was raised.
ALTER TABLE spool_file ADD COLUMN untold_since TIMESTAMP(6) WITH TIME ZONE;
ALTER TABLE spool_file ADD COLUMN told_at TIMESTAMP(6) WITH TIME ZONE;

UPDATE spool_file SET outcome = CASE
    WHEN state = 'PRINTED' THEN 'DELIVERED'
    WHEN state IN ('WAITING', 'PRINTING') OR unsettled THEN 'PENDING'
    ELSE 'UNDELIVERED' END
WHERE state <> 'STORED' AND COALESCE(on_release, '') <> 'STORED';

CREATE INDEX spool_file_outcome ON spool_file (job_id, outcome, id);
CREATE INDEX spool_file_remote ON spool_file (job_id, remote_id);
CREATE INDEX spool_file_untold ON spool_file (untold_since);

-- While a printer is at fault: when an alert is due, and when one was raised.
ALTER TABLE printer_state ADD COLUMN alert_at TIMESTAMP(6) WITH TIME ZONE;
ALTER TABLE printer_state ADD COLUMN told_at TIMESTAMP(6) WITH TIME ZONE;
