-- No table changes. From here on, a channel gets its columns with its first value, and an event's kind may be followed
-- by arguments. The vocabulary lists the channels and kinds that the file may hold, so that a release can refuse it.
INSERT OR IGNORE INTO memo (name, text) VALUES ('vocabulary', '');
