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
