package org.frostwatch.agent.model.material;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.frostwatch.agent.core.error.BadInputException;
import org.frostwatch.agent.core.toml.Row;
import org.frostwatch.agent.input.logfile.SmallTable;

/**
 * A pore table from the export of a mercury porosimeter.
 *
 * @param pores the share of the intruded volume in pores finer than each radius
 * @param intrudedM3Kg all that went in, where the file's unit tells
 * @param columns which columns were read, for people
 */
record Porosimetry(List<Row> pores, OptionalDouble intrudedM3Kg, String columns) {
    static final double USUAL_ANGLE_DEG = 140;

    private static final int HEADING_LINES = 4;
    private static final int FEWEST_POINTS = 3;

    /** Blank corrections make a cumulative curve fall back a little. This share of its total is forgiven. */
    private static final double NOISE = 0.02;

    /** Rows are dropped while the curve stays this close, since the solver goes through them all. */
    private static final double THINNING = 0.002;

    private static final double FINEST_M = 1e-10;
    private static final double COARSEST_M = 0.1;

    /** Reads the first table that has headings it knows. */
    static Porosimetry read(String name, byte[] content, double contactAngleDeg) {
        for (SmallTable table : SmallTable.read(name, content)) {
            for (int first = 1; first < table.rows().size(); first++) {
                if (isData(table, first) && !isData(table, first - 1)) {
                    Optional<PoreColumns> columns = columns(table, first, contactAngleDeg);
                    if (columns.isPresent()) {
                        return of(name, points(name, table, first, columns.get()), columns.get());
                    }
                }
            }
        }
        throw new BadInputException(name + " has no table with a radius, a diameter or a pressure, each with its unit,"
                + " beside a cumulative or an incremental volume. Head the columns as in"
                + " \"Pore diameter (nm)\" and \"Cumulative volume (mL/g)\".");
    }

    private static boolean isData(SmallTable table, int row) {
        List<String> cells = table.rows().get(row).cells();
        return cells.stream().filter(cell -> table.number(cell).isPresent()).count() >= 2;
    }

    /** Names and units may stand on lines of their own, so lines are joined upwards until they make sense. */
    private static Optional<PoreColumns> columns(SmallTable table, int first, double contactAngleDeg) {
        int width = table.rows().get(first).cells().size();
        List<String> headings = new ArrayList<>(Collections.nCopies(width, ""));
        Optional<PoreColumns> best = Optional.empty();
        for (int row = first - 1; row >= Math.max(0, first - HEADING_LINES) && !isData(table, row); row--) {
            for (int i = 0; i < width; i++) {
                headings.set(i, (table.rows().get(row).cell(i) + " " + headings.get(i)).strip());
            }
            Optional<PoreColumns> found = PoreColumns.find(headings, contactAngleDeg);
            if (found.filter(columns -> columns.kind() != PoreColumns.ColumnKind.UNSTATED)
                    .isPresent()) {
                return found;
            }
            best = best.or(() -> found);
        }
        return best;
    }

    /** Radius and volume along the intrusion, from coarse to fine. What follows the highest pressure is extrusion. */
    private static List<Row> points(String name, SmallTable table, int first, PoreColumns columns) {
        List<Row> points = new ArrayList<>();
        for (int row = first; row < table.rows().size(); row++) {
            OptionalDouble size = table.number(table.rows().get(row).cell(columns.size()));
            OptionalDouble volume = table.number(table.rows().get(row).cell(columns.volume()));
            if (size.isEmpty() || volume.isEmpty()) {
                // A page break repeats the headings, but another table's numbers would mean something else.
                if (isData(table, row) || continues(table, row, columns)) {
                    continue;
                }
                break;
            }
            double radiusM = columns.toRadiusM().applyAsDouble(size.getAsDouble());
            if (size.getAsDouble() != 0) {
                if (!(radiusM >= FINEST_M && radiusM <= COARSEST_M)) {
                    throw new BadInputException(name + ", line "
                            + table.rows().get(row).line() + " gives a radius of " + MaterialSpec.brief(radiusM, 3)
                            + " m, and it must be from 1e-10 to 0.1. Check the unit.");
                }
                points.add(new Row(radiusM, volume.getAsDouble()));
            }
        }
        int finest = points.isEmpty() ? 0 : points.indexOf(Collections.min(points, Comparator.comparing(Row::x)));
        return (finest == 0 ? points : points.subList(0, finest + 1))
                .stream().sorted(Comparator.comparing(Row::x).reversed()).toList();
    }

    private static boolean continues(SmallTable table, int row, PoreColumns columns) {
        int next = row;
        while (next < table.rows().size() && !isData(table, next)) {
            next++;
        }
        return next < table.rows().size()
                && columns(table, next, columns.contactAngleDeg())
                        .filter(again -> again.description().equals(columns.description()))
                        .isPresent();
    }

    private static Porosimetry of(String name, List<Row> points, PoreColumns columns) {
        if (points.size() < FEWEST_POINTS) {
            throw new BadInputException(name + " has fewer than " + FEWEST_POINTS + " rows of intrusion");
        }
        double[] given = points.stream().mapToDouble(Row::y).toArray();
        boolean summed = columns.kind() == PoreColumns.ColumnKind.INCREMENTAL;
        if (summed) {
            Arrays.parallelPrefix(given, Double::sum);
        }
        // A cumulative column may count the coarser pores, as mercury meets them, or the finer ones.
        double last = given[given.length - 1];
        double total = Math.max(given[0], last);
        double[] finer = Arrays.stream(given)
                .map(value -> last > given[0] ? 1 - value / total : value / total)
                .toArray();
        if (total <= 0 || last == given[0] || (summed && last < given[0])) {
            throw new BadInputException(name + " shows no intrusion in " + columns.description());
        }
        Deque<Row> rows = new ArrayDeque<>();
        double least = 1;
        for (int i = 0; i < finer.length; i++) {
            if (finer[i] > least + NOISE) {
                throw new BadInputException(name + " does not rise steadily near a radius of "
                        + MaterialSpec.brief(points.get(i).x(), 3) + " m, in " + columns.description()
                        + ". If the volume is that of each step, put \"incremental\" in its heading.");
            }
            least = Math.max(0, Math.min(least, finer[i]));
            if (!rows.isEmpty() && rows.getFirst().x() == points.get(i).x()) {
                rows.removeFirst();
            }
            rows.addFirst(new Row(points.get(i).x(), least));
        }
        if (rows.size() < 2) {
            throw new BadInputException(name + " has only one pore size");
        }
        return new Porosimetry(
                thinned(List.copyOf(rows)),
                columns.perGram().stream().map(unit -> 1e-3 * unit * total).findFirst(),
                columns.description());
    }

    private static List<Row> thinned(List<Row> rows) {
        List<Row> kept = new ArrayList<>(List.of(rows.get(0)));
        // The slopes of all lines from the last kept row that pass near every row since.
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < rows.size(); i++) {
            double slope = slope(kept.get(kept.size() - 1), rows.get(i), 0);
            if (slope < lowest || slope > highest) {
                kept.add(rows.get(i - 1));
                lowest = Double.NEGATIVE_INFINITY;
                highest = Double.POSITIVE_INFINITY;
            }
            lowest = Math.max(lowest, slope(kept.get(kept.size() - 1), rows.get(i), -THINNING));
            highest = Math.min(highest, slope(kept.get(kept.size() - 1), rows.get(i), THINNING));
        }
        kept.add(rows.get(rows.size() - 1));
        return List.copyOf(kept);
    }

    private static double slope(Row from, Row to, double offset) {
        return (to.y() + offset - from.y()) / StrictMath.log(to.x() / from.x());
    }
}
