-- Times are milliseconds since 1970 UTC.

-- The truth.
CREATE TABLE reading (
  time_ms INTEGER PRIMARY KEY,
  air_temperature_c REAL, relative_humidity_pct REAL,
  inside_temperature_c REAL, inside_humidity_pct REAL,
  surface_temperature_c REAL, surface_humidity_pct REAL,
  rain_mm REAL, wind_speed_m_s REAL, wind_direction_deg REAL,
  solar_global_w_m2 REAL, solar_diffuse_w_m2 REAL,
  driving_rain_mm REAL, solar_facade_w_m2 REAL,
  flags TEXT, origins TEXT, intervals_s TEXT, probes TEXT
) STRICT;
CREATE TABLE event (time_ms INTEGER NOT NULL, kind TEXT NOT NULL, note TEXT NOT NULL, PRIMARY KEY (time_ms, kind)) STRICT;
CREATE TABLE site (id TEXT NOT NULL, path TEXT NOT NULL, text TEXT NOT NULL) STRICT;
CREATE TABLE site_attachment (name TEXT PRIMARY KEY, content BLOB NOT NULL) STRICT;

-- Derived from it.
CREATE TABLE checkpoint (time_ms INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL, crc INTEGER NOT NULL, state BLOB NOT NULL) STRICT;
CREATE TABLE outlook (id INTEGER PRIMARY KEY, json TEXT NOT NULL) STRICT;
CREATE TABLE gap (from_ms INTEGER PRIMARY KEY, to_ms INTEGER NOT NULL) STRICT;
CREATE TABLE alert (id TEXT PRIMARY KEY, time_ms INTEGER NOT NULL, kind TEXT NOT NULL, derived INTEGER NOT NULL, json TEXT NOT NULL) STRICT;

-- What people have been told, and are still to be told.
CREATE TABLE told (id TEXT PRIMARY KEY, time_ms INTEGER NOT NULL, kind TEXT NOT NULL) STRICT;
CREATE TABLE outbox (number INTEGER PRIMARY KEY AUTOINCREMENT, lane TEXT NOT NULL, topic TEXT NOT NULL, payload TEXT NOT NULL) STRICT;
CREATE TABLE watermark (name TEXT PRIMARY KEY, time_ms INTEGER NOT NULL) STRICT;

-- What the daemon must remember across a restart. The identity tells this database's backups from any other's.
CREATE TABLE memo (name TEXT PRIMARY KEY, text TEXT NOT NULL) STRICT;
INSERT INTO memo (name, text) VALUES ('identity', lower(hex(randomblob(4))));

-- How live readings were dated: from from_ms to the next era, a time is the boot's uptime plus offset_ms.
CREATE TABLE era (
  number INTEGER PRIMARY KEY, boot TEXT NOT NULL, from_ms INTEGER NOT NULL, offset_ms INTEGER NOT NULL,
  former_offset_ms INTEGER, confirmed INTEGER NOT NULL
) STRICT;
-- Rows of reading that lay in the future by the clock of the era named here. They are kept, and not solved.
CREATE TABLE misdated_reading (
  era INTEGER NOT NULL, time_ms INTEGER NOT NULL,
  air_temperature_c REAL, relative_humidity_pct REAL,
  inside_temperature_c REAL, inside_humidity_pct REAL,
  surface_temperature_c REAL, surface_humidity_pct REAL,
  rain_mm REAL, wind_speed_m_s REAL, wind_direction_deg REAL,
  solar_global_w_m2 REAL, solar_diffuse_w_m2 REAL,
  driving_rain_mm REAL, solar_facade_w_m2 REAL,
  flags TEXT, origins TEXT, intervals_s TEXT, probes TEXT
) STRICT;
CREATE INDEX misdated_by_era ON misdated_reading (era, time_ms);
