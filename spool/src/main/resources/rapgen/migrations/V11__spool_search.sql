CREATE INDEX spool_file_newest_by_title ON spool_file (title, id DESC);
CREATE INDEX spool_file_made ON spool_file (created_at, id);
