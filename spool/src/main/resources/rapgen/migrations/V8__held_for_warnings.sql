-- Set while output that was held for its warnings has not been released: the state that it would have had without them.
ALTER TABLE spool_file ADD COLUMN on_release VARCHAR(10);
