package org.frostwatch.agent.model.trust;

/**
 * Tells weather from a series that somebody designed. Weather keeps turning, and at other values each time. A test
 * case is constant, or steps between plateaus, or repeats one cycle, and no stillness in it is a fault.
 */
final class Liveliness {
    private static final int TURNS = 6;

    private int turns;
    private double last = Double.NaN;
    private double sense;
    private double peak = Double.NaN;
    private double trough = Double.NaN;

    boolean isLively() {
        return turns >= TURNS;
    }

    void hear(double value) {
        double step = Math.signum(value - last);
        if (step * sense < 0 && !isLively()) {
            turns += last == (sense > 0 ? peak : trough) ? 0 : 1;
            peak = sense > 0 ? last : peak;
            trough = sense < 0 ? last : trough;
        }
        sense = Math.abs(step) > 0 ? step : sense;
        last = value;
    }

    /** Turns count only while no plateau comes between them. */
    void plateau() {
        turns = isLively() ? turns : 0;
    }

    void keep(Ledger state) {
        turns = (int) state.whole(turns);
        last = state.real(last);
        sense = state.real(sense);
        peak = state.real(peak);
        trough = state.real(trough);
    }
}
