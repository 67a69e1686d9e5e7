package org.frostwatch.solver.internal;

import java.nio.ByteBuffer;
import org.frostwatch.solver.internal.damage.Cycles;
import org.frostwatch.solver.internal.damage.Damage;
import org.frostwatch.solver.internal.damage.Mechanics;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.transport.Transport;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.material.IcePressure;

/** A porous body of any shape: it steps transport through time and lets each accepted step load the material. */
public final class Body {
    private static final double MIN_STEP_S = 1e-6;

    /** Below this length a step is cut only if it fails, since sudden rain has an error that no length removes. */
    private static final double MIN_CONTROLLED_STEP_S = 60;

    private static final double ERROR_K = 0.1;
    private static final double ERROR_SATURATION = 0.02;

    /** How to solve, and the uniform state to start from. */
    public record Setup(
            IcePressure icePressure,
            double gamma,
            double maxStepS,
            boolean thermalStrain,
            double temperatureC,
            double humidity) {}

    /** What happened within one advance. */
    public static final class Tally {
        public int steps;
        public int cutSteps;
        public double runOffKg;
        public double peakUtilisation;
        public boolean criticalIce;

        /** The time that was left when no step would converge; 0 after success. */
        public double unsolvedS;
    }

    private final Setup setup;
    private final int[] node;
    private final Transport transport;
    private final Frost frost;
    private final Damage damage;
    private final Cycles cycles;
    private final double[] warmingK;
    private double nextStepS;

    public Body(Network network, Mechanics mechanics, Setup setup) {
        this.setup = setup;
        node = network.nodeOfEachCell();
        transport = new Transport(network, setup.gamma(), setup.temperatureC(), setup.humidity());
        frost = new Frost(network, transport, setup.icePressure());
        damage = new Damage(network, mechanics);
        cycles = new Cycles(node.length);
        warmingK = new double[node.length];
        nextStepS = setup.maxStepS();
        frost.update();
    }

    public Transport transport() {
        return transport;
    }

    public Frost frost() {
        return frost;
    }

    public Damage damage() {
        return damage;
    }

    public Cycles cycles() {
        return cycles;
    }

    /**
     * Steps to the end of the span exactly, under loads that change linearly.
     *
     * @param scored whether damage and cycles are counted
     */
    public Tally advance(double spanS, FaceLoad[] start, FaceLoad[] end, boolean scored) {
        var tally = new Tally();
        FaceLoad[] before = start.clone();
        FaceLoad[] after = new FaceLoad[start.length];
        double leftS = spanS;
        while (leftS > 0) {
            // Equal steps to the end leave no sliver, whose rates would mislead the next first guess.
            double stepS = leftS / Math.max(1, Math.ceil(leftS / nextStepS - 1e-9));
            for (int face = 0; face < after.length; face++) {
                after[face] = FaceLoad.between(start[face], end[face], 1 - (leftS - stepS) / spanS);
            }
            if (!tryStep(stepS, before, after)) {
                tally.cutSteps++;
                if (nextStepS < MIN_STEP_S) {
                    tally.unsolvedS = leftS;
                    return tally;
                }
                continue;
            }
            transport.accept(stepS);
            frost.update();
            if (scored) {
                score();
            }
            tally.steps++;
            tally.runOffKg += transport.runOffKg();
            tally.peakUtilisation = Math.max(tally.peakUtilisation, frost.utilisation());
            tally.criticalIce |= frost.anyCriticalIce();
            System.arraycopy(after, 0, before, 0, after.length);
            leftS -= stepS;
        }
        return tally;
    }

    public int stateBytes() {
        return Double.BYTES + transport.stateBytes() + damage.stateBytes() + cycles.stateBytes();
    }

    public void save(ByteBuffer out) {
        out.putDouble(nextStepS);
        transport.save(out);
        damage.save(out);
        cycles.save(out);
    }

    public void load(ByteBuffer in) {
        nextStepS = Math.min(in.getDouble(), setup.maxStepS());
        transport.load(in);
        damage.load(in);
        cycles.load(in);
        frost.update();
    }

    /** Tells whether the step may be accepted, and sets the length to try next. */
    private boolean tryStep(double stepS, FaceLoad[] before, FaceLoad[] after) {
        if (!transport.tryStep(stepS, before, after)) {
            nextStepS = stepS / 2;
            return false;
        }
        double error = transport.error(stepS, ERROR_K, ERROR_SATURATION);
        double accurateS = Math.max(MIN_CONTROLLED_STEP_S, stepS / Math.sqrt(error));
        nextStepS = Math.min(Math.min(setup.maxStepS(), 2 * nextStepS), accurateS);
        return accurateS > stepS / 2;
    }

    private void score() {
        for (int cell = 0; cell < node.length; cell++) {
            double temperatureC = transport.temperatureC(node[cell]);
            cycles.observe(cell, temperatureC, frost.criticalIce[cell]);
            warmingK[cell] = setup.thermalStrain() ? temperatureC - setup.temperatureC() : 0;
        }
        if (frost.utilisation() > 0 || setup.thermalStrain()) {
            damage.apply(frost.loadPa, warmingK);
        }
    }
}
