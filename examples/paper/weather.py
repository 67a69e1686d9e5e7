#!/usr/bin/env python3
"""Writes weather.csv: a generated January that stands in for the paper's lost figure. Nothing in it is measured."""
import math
from datetime import datetime, timedelta
from pathlib import Path

# Spells as (middle in hours, half their length, peak). Rain is in mm/h on the face, and frost in K below the mild days.
RAINS = [(60, 30, 0.6), (290, 36, 0.9), (530, 40, 1.2)]
FROSTS = [(170, 80, 10), (400, 80, 13), (640, 80, 16)]


def spells(hour, table):
    return sum(peak * math.cos(math.pi / 2 * (hour - at) / half) ** 2 for at, half, peak in table if abs(hour - at) < half)


lines = ["time,air_temperature_c,relative_humidity_pct,driving_rain_mm,solar_facade_w_m2,origins"]
for hour in range(745):
    noon = -math.cos(2 * math.pi * hour / 24)
    rain = spells(hour - 0.5, RAINS)
    clear = 1 - min(1, 4 * rain)
    air = 4 - spells(hour, FROSTS) + (0.5 + 1.5 * clear) * noon
    humidity = 98 - clear * (16 + 6 * noon)
    sun = 200 * clear * max(0, noon - 0.5)
    time = datetime(2001, 1, 1) + timedelta(hours=hour)
    lines.append(f"{time:%Y-%m-%dT%H:%M:%SZ},{air:.2f},{humidity:.1f},{rain:.3f},{sun:.0f},generated")
Path(__file__).with_name("weather.csv").write_text("\n".join(lines) + "\n")
