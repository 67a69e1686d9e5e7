#!/usr/bin/env python3
"""Writes the site files and logs of EN 15026 Annex A and HAMSTAD 5 into a folder, by default this one.

The benchmarks give their materials as functions of the suction s = -rho R T ln(phi), with a liquid flux K grad s.
A site file takes tables, and a diffusivity D = -K ds/dw.
"""
import math
import sys
from datetime import datetime, timedelta
from pathlib import Path

RT_J_KG = 461.89 * 293.15
ROWS_PER_DECADE = 20
HEADING = "# Written by generate.py. See README.md.\n"


def polynomial(x, *coefficients):
    return sum(c * x**i for i, c in enumerate(coefficients))


def table(key, rows):
    cells = [f"[{x:.10g}, {y:.10g}]" if key == "water_by_humidity" else f"[{x:.10g}, {y:.5g}]" for x, y in rows]
    return f"{key} = [\n" + "".join("  " + ", ".join(cells[i : i + 4]) + ",\n" for i in range(0, len(cells), 4)) + "]\n"


def material(name, density, capacity, saturation, modes, log_permeability, mu, p, dry_conductivity, per_kg_m3):
    """Each van Genuchten mode is a share k, a scale a in 1/Pa and an exponent n. Rows run from 1 GPa to 100 Pa."""
    retention, diffusivity = [(0, 0)], []
    for i in range(7 * ROWS_PER_DECADE + 1):
        s = 10 ** (9 - i / ROWS_PER_DECADE)
        water = saturation * sum(k * (1 + (a * s) ** n) ** (1 / n - 1) for k, a, n in modes)
        slope = saturation * sum(k * (n - 1) * (a * s) ** n / s * (1 + (a * s) ** n) ** (1 / n - 2) for k, a, n in modes)
        retention.append((math.exp(-s / (1000 * RT_J_KG)), water))
        if water < saturation * (1 - 1e-6):  # Closer rows would print alike.
            diffusivity.append((water, math.exp(log_permeability(water)) / slope))
    dry_shares = [1 - i / 50 for i in range(51)]
    vapour = [(saturation * (1 - u), 26.1e-6 / (RT_J_KG * mu) * u / ((1 - p) * u * u + p)) for u in dry_shares]
    return (
        f"\n[material.{name}]\n"
        'base = "lime-mortar"   # for the strength, which plays no part without ice\n'
        f"density_kg_m3 = {density}\nheat_capacity_j_kgk = {capacity}\nporosity = {saturation / 1000:g}\n"
        + table("conductivity_by_water", [(w, dry_conductivity + per_kg_m3 * w) for w in (0, saturation)])
        + table("water_by_humidity", retention + [(1, saturation)])
        + table("diffusivity_by_water", diffusivity)
        + table("vapour_permeability_by_water", vapour)
    )


def log(days, columns, values):
    times = (datetime(2001, 1, 1) + timedelta(days=day) for day in range(days + 1))
    return f"time,{columns},origins\n" + "".join(f"{t:%Y-%m-%dT%H:%M:%SZ},{values},generated\n" for t in times)


EN15026 = """
[site]
id = "en15026"

[wall]
initial_temperature_c = 20
initial_humidity_pct = 50
probes_mm = [10, 20, 30, 40, 50, 60, 80, 100, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000]
layer = [{ material = "annex-a", thickness_mm = 30000 }]

[outside]
boundary = "surface"

[inside]
temperature_c = 20
humidity_pct = 50

[solver]
nodes = 200
max_step_s = 3600
""" + material(
    "annex-a", 1824, 1000, 146, [(1, 8e-8, 1.6)],
    lambda w: polynomial(w - 73, -39.2619, 0.0704, -1.7420e-4, -2.7953e-6, -1.1566e-7, 2.5969e-9),
    200, 0.497, 1.5, 0.0158,
)

HAMSTAD5 = """
[site]
id = "hamstad5"

[wall]
initial_temperature_c = 25
initial_humidity_pct = 60
probes_mm = [
  0.5, 52.5, 102.5, 152.5, 202.5, 252.5, 302.5, 355.5, 364.5, 365.5, 368.5, 370.5, 373.5, 376.5,
  378.5, 379.5, 380.5, 383.5, 386.5, 388.5, 390.5, 392.5, 395.5, 400.5, 405.5, 410.5, 415.5, 419.5,
]
layer = [
  { material = "brick", thickness_mm = 365 },
  { material = "mortar", thickness_mm = 15 },
  { material = "insulation", thickness_mm = 40 },
]

[outside]
heat_transfer_w_m2k = 25
vapour_transfer_s_m = 1.8382e-7

[inside]
temperature_c = 20
humidity_pct = 60
heat_transfer_w_m2k = 8
vapour_transfer_s_m = 5.8823e-8

[solver]
nodes = 200
max_step_s = 3600
""" + material(
    "brick", 1600, 1000, 373.5, [(0.46, 0.47 / 9810, 1.5), (0.54, 0.2 / 9810, 3.8)],
    lambda w: polynomial(w / 1000, -36.484, 461.325, -5240, 2.907e4, -7.41e4, 6.997e4),
    7.5, 0.2, 0.682, 0,
) + material(
    "mortar", 230, 920, 700, [(0.2, 0.5 / 9810, 1.5), (0.8, 0.004 / 9810, 3.8)],
    lambda w: polynomial(w / 1000, -40.425, 83.319, -175.961, 123.863),
    50, 0.2, 0.6, 0.00056,
) + material(
    "insulation", 212, 1000, 871, [(0.41, 0.006 / 9810, 2.5), (0.59, 0.012 / 9810, 2.4)],
    lambda w: polynomial(w / 1000, -46.245, 294.506, -1439, 3249, -3370, 1305),
    5.6, 0.2, 0.06, 0.00056,
)

AIR = "air_temperature_c,relative_humidity_pct"
folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
(folder / "en15026.toml").write_text(HEADING + EN15026)
(folder / "en15026.csv").write_text(log(365, AIR + ",surface_temperature_c,surface_humidity_pct", "30,95,30,95"))
(folder / "hamstad5.toml").write_text(HEADING + HAMSTAD5)
(folder / "hamstad5.csv").write_text(log(60, AIR, "0,80"))
