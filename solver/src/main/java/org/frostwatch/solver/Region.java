package org.frostwatch.solver;

import java.util.List;

/** The cells of one {@link Part}. Where equal materials act as one, a cell on their border is in both. */
record Region(String name, boolean back, List<Integer> cells) {}
