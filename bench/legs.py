#!/usr/bin/env python3
"""Compares legs with a step for each sample, on six walls under two logs of minutes. Needs ../shared."""
import csv
import json
import random
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
REFERENCE = SHARED / "reference/espoo-mortar.toml"
CHANNELS = ["air_temperature_c", "relative_humidity_pct", "rain_mm", "wind_speed_m_s", "wind_direction_deg",
            "solar_global_w_m2"]
SHARES = ["damage_max", "utilisation_max", "ice_dose"]
COUNTS = ["freeze_thaw_cycles", "critical_cycles", "wet_frosts"]


def frostwatch(*words):
    return subprocess.run([ROOT / "frostwatch", *words], capture_output=True, text=True, check=True).stdout


def open_wall(face, material, thickness_mm, climate):
    return (f"[site]\nlatitude = 60.2\nlongitude = 24.7\n[wall]\n{face}\n[[wall.layer]]\nmaterial = '{material}'\n"
            f"thickness_mm = {thickness_mm}\n[inside]\nclimate = '{climate}'\n")


WALLS = {
    "reference": REFERENCE.read_text(),
    "sheltered": REFERENCE.read_text().replace("rain_exposure = 0.7", "rain_exposure = 0.25"),
    "tower": (ROOT / "examples/tower.toml").read_text(),
    "open": open_wall("azimuth_deg = 180\nrain_exposure = 0.5\nsky_view = 0.5", "lime-mortar", 400, "unheated"),
    "free": open_wall("azimuth_deg = 220\nrain_exposure = 1\nsky_view = 0.4", "ruethen-sandstone", 300, "outdoors"),
    "sill": open_wall("azimuth_deg = 200\nsky_view = 0.9\ntilt_deg = 20", "hydraulic-lime-mortar", 200, "heated"),
}


def write_noisy(scratch):
    """Eight months of Espoo's hours, with generated noise, gusts, passing clouds and a gauge that tips at 0.2 mm."""
    database = scratch / "espoo.db"
    frostwatch("replay", "--config", REFERENCE, SHARED / "logs/real/fmi_espoo_2010-2012_hourly.csv", "--db", database)
    rows = csv.DictReader(frostwatch("export", "--db", database).splitlines())
    hours = [(row["time"], [float(row[key]) for key in CHANNELS]) for row in rows
             if "2011-08-15" <= row["time"] < "2012-04-15"]
    draw = random.Random(1)
    drift_k = drift_pct = gust = sunny = bucket_mm = 0
    burst = 1
    lines = ["time," + ",".join(CHANNELS)]
    for (start, first), (_, last) in zip(hours, hours[1:]):
        broken = draw.random() < 0.4
        for minute in range(1, 61):
            air, humidity, _, wind, _, sun = (a + (b - a) * minute / 60 for a, b in zip(first, last))
            drift_k = 0.9 * drift_k + draw.gauss(0, 0.07)
            drift_pct = 0.9 * drift_pct + draw.gauss(0, 0.4)
            gust = 0.7 * gust + draw.gauss(0, 0.18)
            sunny = 1 - sunny if draw.random() < 0.12 else sunny
            burst = draw.expovariate(1) if draw.random() < 0.1 else burst
            bucket_mm += last[2] / 60 * burst
            tipped_mm = int(bucket_mm / 0.2) * 0.2
            bucket_mm -= tipped_mm
            time = datetime.fromisoformat(start[:-1]) + timedelta(minutes=minute, seconds=17)
            lines.append("%sZ,%.2f,%.1f,%.1f,%.1f,%d,%d" % (
                time.isoformat(), air + drift_k + draw.gauss(0, 0.03), min(100, humidity + drift_pct), tipped_mm,
                max(0, wind * (1 + gust)), (last[4] + draw.gauss(0, 15)) % 360,
                max(0, sun * (0.5 + sunny if broken else 1))))
    (scratch / "noisy.csv").write_text("\n".join(lines) + "\n")


def compare(scratch, log, wall):
    results = []
    for name, more in [("legs", ""), ("samples", "[solver]\nmax_step_s = 60\n")]:
        site = scratch / f"{log}-{wall}-{name}.toml"
        site.write_text(WALLS[wall] + more)
        results.append(json.loads(frostwatch("replay", "--json", "--config", site, scratch / f"{log}.csv")))
    legs, samples = results
    shares = [f"{key} {samples[key]:.4g} {100 * (legs[key] - samples[key]) / (samples[key] or 1):+.2f} %" for key in SHARES]
    return f"{log:9} {wall:9} " + ", ".join(shares + [f"{key} {legs[key] - samples[key]:+d}" for key in COUNTS])


with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
    write_noisy(Path(folder))
    with open(Path(folder) / "generated.csv", "w") as out:
        subprocess.run(["java", "-cp", ROOT / "agent/target/frostwatch.jar", ROOT / "bench/GenerateLog.java", "365", "1"],
                       stdout=out, check=True)
    for line in [pool.submit(compare, Path(folder), log, wall) for log in ["noisy", "generated"] for wall in WALLS]:
        print(line.result(), flush=True)
