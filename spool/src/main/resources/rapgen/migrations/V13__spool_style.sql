-- The style that its job was queued with: the name of one that is built in, or the key of a kept copy.
ALTER TABLE spool_file ADD COLUMN style VARCHAR DEFAULT 'plain' NOT NULL;
-- If its pages are counted as those of a typeset PDF, the paper that they are set on. Null if they are those of the text.
ALTER TABLE spool_file ADD COLUMN typeset_on VARCHAR(10);
