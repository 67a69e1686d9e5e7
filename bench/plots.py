"""Prints the figures and draws the plots for verification.sh, from the tables in the folder that it is given."""
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

DATA = Path(sys.argv[1])
ROOT = Path(__file__).resolve().parent.parent
PLOTS = ROOT / "docs/images"
WATER = "water, kg/m³"
plt.switch_backend("agg")
plt.rcParams.update({"font.size": 9, "axes.titlesize": 9, "legend.frameon": False})
plt.rcParams.update({"axes.spines.top": False, "axes.spines.right": False})


def table(name, folder=DATA):
    return np.genfromtxt(folder / f"{name}.csv", delimiter=",", names=True)


def panels(count):
    return plt.subplots(1, count, figsize=(9, 2.9), layout="constrained")[1]


def save(path):
    path.parent.mkdir(exist_ok=True)
    plt.savefig(path, dpi=100)


def en15026():
    left, middle, right = panels(3)
    profiles, water, heat = table("en15026-profiles"), table("en15026-water"), table("en15026-temperature")
    for day in (7, 30, 365):
        profile, cells = profiles[profiles["day"] == day], water[water["day"] == day]
        left.plot(1000 * profile["x_m"], profile["water"], label=f"day {day}")
        middle.plot(profile["x_m"], profile["temperature"])
        right.plot(1000 * cells["x_m"], cells["found"] - cells["similarity"], "o-", ms=3)
    left.set(xlim=(0, 100), xlabel="depth, mm", ylabel=WATER)
    left.legend()
    middle.set(xlim=(0, 5), xlabel="depth, m", ylabel="temperature, °C")
    right.set(ylim=(-0.3, 0.3), xlabel="depth, mm", ylabel="water less similarity solution, kg/m³")
    save(PLOTS / "en15026.png")
    worst = [abs(cells["found"] - cells["similarity"]).max() for cells in (water, heat)]
    print("EN 15026: at worst {:.3f} kg/m³ and {:.4f} K from the similarity solution".format(*worst))


def hamstad():
    left, right = panels(2)
    five, four = table("hamstad5"), table("hamstad4-surface-200")
    inner = five[five["x_mm"] > 360]
    left.fill_between(inner["x_mm"], inner["water_min"], inner["water_max"], color="0.8", label="six institutes")
    left.plot(inner["x_mm"], inner["water"], ".-", label="Frostwatch")
    left.set(title="HAMSTAD 5 after 60 days", xlabel="depth, mm", ylabel=WATER)
    left.legend()
    right.plot(four["hour"], four["water"])
    right.axhline(157, color="0.5", ls=":")
    right.set(title="HAMSTAD 4, outer face (dotted: saturation)", xlabel="hour", ylabel=WATER)
    save(PLOTS / "hamstad.png")
    for nodes in (30, 200):
        print(f"HAMSTAD 4, {nodes} nodes: rain, run-off, vapour, stored, gap", table(f"hamstad4-balance-{nodes}"))


def measured():
    course = table("tampere")
    for axes, depth in zip(plt.subplots(2, 1, figsize=(9, 4), sharex=True, layout="constrained")[1], (86, 142)):
        axes.plot(course["day"], course["air"], color="0.8", lw=0.6, label="outside air")
        axes.plot(course["day"], course[f"measured_{depth}"], "k", lw=0.8, label="measured")
        axes.plot(course["day"], course[f"model_{depth}"], "C1", lw=0.8, label="Frostwatch")
        axes.set(ylabel=f"°C at {depth} mm")
    axes.set(xlabel="days from 19 December 2020")
    axes.legend(ncols=3)
    save(PLOTS / "tampere.png")
    print("Tampere: bias and rms in winter and in spring, at 86 and at 142 mm", table("tampere-errors"))
    for path in sorted(DATA.glob("col-de-porte-*.csv")):
        print(f"{path.stem}: bias and rms", table(path.stem))


def theory():
    left, middle, right = panels(3)
    for nodes, style in ((400, "C0."), (40, "C1x")):
        front = table(f"stefan-{nodes}")
        left.plot(front["hour"], 1000 * front["front_m"], style, label=f"{nodes} nodes")
        share = abs(front["front_m"] / front["exact_m"] - 1).max()
        print(f"Stefan, {nodes} nodes: front within {share:.2%}, temperature within {front['worst_k'].max():.2f} K")
    left.plot(front["hour"], 1000 * front["exact_m"], "k", lw=0.7, label="Neumann")
    left.set(title="Freezing front", xlabel="hour", ylabel="depth, mm")
    in_space = {"space-1d": "flat wall", "space-2d": "triangles"}
    in_time = {"time-backward-euler": "γ = 1", "time-bdf2": "default", "time-crank-nicolson": "γ = 0.5"}
    for axes, names, unit in ((middle, in_space, "elements across"), (right, in_time, "steps")):
        for name, label in names.items():
            errors = table("order-" + name)
            heat, water = (np.log2(errors[key][-2] / errors[key][-1]) for key in ("error_k", "error_kg_m3"))
            axes.loglog(errors["divisions"], errors["error_kg_m3"], "o-", ms=3, label=f"{label}: order {water:.2f}")
            axes.set_xticks(errors["divisions"], [f"{n:.0f}" for n in errors["divisions"]])
            print(f"Order, {name}: {heat:.2f} in temperature, {water:.2f} in water")
        axes.set_xticks([], minor=True)
        axes.set(xlabel=unit, ylabel="rms error of water, kg/m³")
    middle.set_xticks([5, 10, 20, 40, 80], ["5", "10", "20", "40", "80"])
    right.set_ylim(top=0.2)
    middle.set_ylim(top=0.03)
    for axes in (left, middle, right):
        axes.legend()
    save(PLOTS / "theory.png")


def espoo():
    found, expected = table("espoo")[1:], table("espoo-mortar-expected", ROOT.parent / "shared/reference")
    day = np.arange(len(found)) / 24
    worst = np.argmax(np.diff(expected["damage_max"]))
    near = slice(worst - 14 * 24, worst + 7 * 24)
    labels = {"temperature_c_10mm": "°C at 10 mm", "water_kg_m3_10mm": "kg/m³ at 10 mm", "damage_max": "damage"}
    for axes, (key, label) in zip(panels(3), labels.items()):
        axes.plot(day[near], expected[key][near], color="0.75", lw=3, label="reference")
        axes.plot(day[near], found[key][near], lw=1, label="Frostwatch")
        axes.set(xlabel="day of the record", ylabel=label)
        print(f"Espoo, {key}: rms {np.sqrt(np.mean((found[key] - expected[key]) ** 2)):.3f}")
    axes.legend()
    save(PLOTS / "espoo.png")
    print(f"Espoo: damage {found['damage_max'][-1]:.4f}, expected {expected['damage_max'][-1]:.4f}")


def meshes():
    for path in sorted(DATA.glob("reduced-*.csv")):
        row = table(path.stem)
        off = [row[key] / row["fine_" + key] - 1 for key in ("utilisation", "damage")]
        print(f"{path.stem}: {row['rms_k']:.3f} K, {row['rms_kg_m3']:.2f} kg/m³,", "{:+.1%}, {:+.1%}".format(*off))
    print((DATA / "corner.csv").read_text())


def field(axes, name):
    """Draws the damage in a VTK file."""
    lines = (DATA / f"{name}.vtk").read_text().splitlines()

    def block(heading, count=None):
        at = next(i for i, line in enumerate(lines) if line.startswith(heading))
        return np.loadtxt(lines[at + (2 if count else 1) :][: count or int(lines[at].split()[1])])

    points = block("POINTS")
    triangles = block("CELLS")[:, 1:].astype(int)
    damage = block("SCALARS damage", len(points))
    plt.colorbar(axes.tripcolor(*points.T[:2], triangles, damage, shading="gouraud", cmap="YlOrRd", vmin=0), ax=axes)
    axes.set(aspect="equal", xlabel="m", title=f"damage after 744 hours:\n{name}")


def paper():
    mosaic = [["load", "lime-mortar"], ["damage", "lime-mortar-dense"]]
    axes = plt.subplot_mosaic(mosaic, figsize=(9, 5), width_ratios=(2, 1), layout="constrained")[1]
    for colour, name in enumerate(("lime-mortar", "lime-mortar-dense")):
        history = table(name)
        axes["load"].plot(history["ice_pressure_max_pa"] / 1e6, f"C{colour}", lw=3 - 2 * colour, label=name)
        for depth, style in ((0, "-"), (50, "--")):
            axes["damage"].plot(history[f"damage_{depth}mm"], f"C{colour}{style}", label=f"{name}, {depth} mm")
        field(axes[name], name)
        first = [int(np.argmax(history[f"damage_{depth}mm"] > 0)) for depth in (0, 10, 50, 100)]
        print(f"Paper, {name}: peak {history['ice_pressure_max_pa'].max() / 1e6:.1f} MPa, first damage in hours", first)
    axes["load"].set(ylabel="highest pore pressure, MPa")
    axes["damage"].set(xlabel="hour of generated weather", ylabel="damage on the diagonal")
    axes["load"].legend()
    axes["damage"].legend()
    save(ROOT / "examples/paper/results.png")


for part in (en15026, hamstad, theory, espoo, measured, meshes, paper):
    part()
