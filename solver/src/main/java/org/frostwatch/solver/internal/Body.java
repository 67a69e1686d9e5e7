package org.frostwatch.solver.internal;

import java.util.Arrays;
import org.frostwatch.solver.internal.damage.Cycles;
import org.frostwatch.solver.internal.damage.Damage;
import org.frostwatch.solver.internal.damage.Mechanics;
import org.frostwatch.solver.internal.damage.NonlocalAverage;
import org.frostwatch.solver.internal.damage.Wear;
import org.frostwatch.solver.internal.ice.Water;
import org.frostwatch.solver.internal.mesh.Network;
import org.frostwatch.solver.internal.state.StateBuffer;
import org.frostwatch.solver.internal.transport.Transport;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.material.IcePressure;

/** A porous body of any shape: it steps transport through time and lets each accepted step load the material. */
public final class Body {
    private static final double MIN_STEP_S = 1e-6;

    /** Below this length a step is cut only if it fails, since sudden rain has an error that no length removes. */
    private static final double MIN_CONTROLLED_STEP_S = 60;

    /** How to solve, and the uniform state to start from. */
    public record Setup(
            IcePressure icePressure, Stepping stepping, boolean thermalStrain, double temperatureC, double humidity) {}

    /** All that is worked out once for a body and shared by its copies. */
    public record Plan(
            Network network, Setup setup, Transport.Topology transport, NonlocalAverage average, long meshId) {
        public static Plan of(Network network, Setup setup) {
            long id = network.nodeCount();
            for (Network.Cell cell : network.cells()) {
                id = 31 * (31 * id + Double.doubleToLongBits(cell.xM())) + Double.doubleToLongBits(cell.yM());
                id = 31 * Long.rotateLeft(id, 7) + cell.material();
            }
            return new Plan(network, setup, Transport.Topology.of(network), new NonlocalAverage(network), id);
        }
    }

    /** What happened within one advance. */
    public static final class AdvanceTotals {
        public int steps;
        public int cutSteps;
        public double runOffKg;
        public double peakUtilisation;
        public boolean criticalIce;

        /** The time that was left when no step would converge; 0 after success. */
        public double unsolvedS;
    }

    private final Plan plan;
    private final Stepping stepping;
    private final Transport transport;
    private final IceLoad frost;
    private final Damage damage;
    private final Cycles cycles;
    private final Wear wear;

    /** The ice that would fill the pores of each cell. */
    private final double[] poresKgM3;

    private final double[] warmingK;
    private final StateBuffer backup = new StateBuffer();
    private double nextStepS;
    private boolean frostEnded;

    public Body(Plan plan, Mechanics mechanics) {
        this.plan = plan;
        Setup setup = plan.setup();
        stepping = setup.stepping();
        transport = new Transport(plan.transport(), stepping.gamma(), setup.temperatureC(), setup.humidity());
        frost = new IceLoad(plan.network(), transport, setup.icePressure());
        damage = new Damage(plan.network(), plan.average(), mechanics);
        warmingK = new double[plan.network().cells().size()];
        cycles = new Cycles(warmingK.length);
        wear = new Wear(warmingK.length);
        poresKgM3 = new double[warmingK.length];
        Arrays.setAll(
                poresKgM3,
                cell -> Water.DENSITY_KG_M3
                        * plan.network().materialOf(cell).pores().porosity());
        nextStepS = stepping.maxStepS();
        frost.update();
    }

    public Plan plan() {
        return plan;
    }

    public int cellCount() {
        return warmingK.length;
    }

    public Transport transport() {
        return transport;
    }

    public IceLoad frost() {
        return frost;
    }

    public Damage damage() {
        return damage;
    }

    public Cycles cycles() {
        return cycles;
    }

    public Wear wear() {
        return wear;
    }

    /** The share of a cell's pores that ice fills now. */
    public double iceShare(int cell) {
        double iceKgM3 = transport.cell(cell).iceKgM3();
        return iceKgM3 > 0 ? iceKgM3 / poresKgM3[cell] : 0;
    }

    /** Each cell's rise above the stress-free temperature; all zero where thermal strain is off. */
    public double[] warmingK() {
        if (plan.setup().thermalStrain()) {
            for (int cell = 0; cell < warmingK.length; cell++) {
                warmingK[cell] =
                        transport.cell(cell).temperatureC() - plan.setup().temperatureC();
            }
        }
        return warmingK;
    }

    /** The equivalent strain of each cell under the present load, with the damage as it is. */
    public double[] strainNow() {
        return damage.strain(frost.loadsPa(), warmingK(), false);
    }

    /**
     * Steps to the end of the span exactly, under loads that change linearly. If it cannot, it changes nothing.
     *
     * @param scored whether damage and cycles are counted
     */
    public AdvanceTotals advance(double spanS, FaceLoad[] start, FaceLoad[] end, boolean scored) {
        transport.expose(start, end);
        var totals = new AdvanceTotals();
        double firstStepS = nextStepS;
        double leftS = spanS;
        while (leftS > 0) {
            // Equal steps to the end leave no sliver, whose rates would mislead the next first guess.
            double stepS = leftS / Math.max(1, Math.ceil(leftS / nextStepS - 1e-9));
            if (tryStep(stepS, 1 - leftS / spanS, 1 - (leftS - stepS) / spanS)) {
                if (totals.steps == 0 && stepS < leftS) {
                    save(backup.rewind()); // Only an advance of several steps can fail half-way.
                }
                accept(stepS, scored, totals);
                leftS -= stepS;
                continue;
            }
            totals.cutSteps++;
            if (nextStepS < MIN_STEP_S) {
                if (totals.steps > 0) {
                    load(backup.rewind());
                }
                nextStepS = firstStepS;
                totals.unsolvedS = leftS;
                break;
            }
        }
        return totals;
    }

    public void save(StateBuffer out) {
        transport.save(out);
        damage.save(out);
        cycles.save(out);
        int at = out.claim(1);
        out.values()[at] = nextStepS;
        wear.save(out);
    }

    public void load(StateBuffer in) {
        transport.load(in);
        damage.load(in);
        cycles.load(in);
        int at = in.claim(1);
        nextStepS = Math.min(in.values()[at], stepping.maxStepS());
        wear.load(in); // It comes last, so that a state which lacks it reads as one with no wear.

        frostEnded = false;
        frost.update();
    }

    /** Tells whether the step may be accepted, and sets the length to try next. */
    private boolean tryStep(double stepS, double fromShare, double toShare) {
        if (!transport.tryStep(stepS, fromShare, toShare)) {
            nextStepS = stepS / 2;
            return false;
        }
        double error = transport.error(stepS, stepping.errorK(), stepping.errorSaturation());
        double accurateS = Math.max(MIN_CONTROLLED_STEP_S, stepS / Math.sqrt(error));
        nextStepS = Math.min(Math.min(stepping.maxStepS(), 2 * nextStepS), accurateS);
        return accurateS > stepS / 2;
    }

    private void accept(double stepS, boolean scored, AdvanceTotals totals) {
        transport.accept(stepS);
        boolean mild = transport.coldestC() > Cycles.BAND_K;
        // One mild step ends all frost, and more of them would change nothing.
        if (!mild || !frostEnded) {
            frost.update();
        }
        if (scored) {
            score(!mild || !frostEnded);
        }
        frostEnded = mild && scored;
        totals.steps++;
        totals.runOffKg += transport.runOffKg();
        totals.peakUtilisation = Math.max(totals.peakUtilisation, frost.utilisation());
        totals.criticalIce |= frost.anyCriticalIce();
    }

    private void score(boolean frosty) {
        double[] loadsPa = frost.loadsPa();
        for (int cell = 0; frosty && cell < loadsPa.length; cell++) {
            cycles.observe(cell, transport.cell(cell).temperatureC(), loadsPa[cell] > 0, frost.criticalIce[cell]);
            wear.observe(cell, iceShare(cell), loadsPa[cell]);
        }
        if (frost.utilisation() > 0 || plan.setup().thermalStrain() || damage.loadedWithoutIce()) {
            damage.apply(loadsPa, warmingK());
        }
    }
}
