package org.frostwatch.solver.cases;

import org.frostwatch.solver.Materials;
import org.frostwatch.solver.material.Curve;
import org.frostwatch.solver.material.Elasticity;
import org.frostwatch.solver.material.Fracture;
import org.frostwatch.solver.material.Kuenzel;
import org.frostwatch.solver.material.Material;
import org.frostwatch.solver.material.Pores;
import org.frostwatch.solver.material.TransportLaws;

/**
 * The transport values of the agent's built-in materials. Pore shares and strengths are assumed: each strength is set
 * so that the material is as close to cracking as the reference mortar, where damage is most sensitive to error.
 */
public enum Catalogue {
    LIME_MORTAR(1670, 1000, 0.35, 23, 160, 0.82, 9.63, 0.45),
    DRESDEN_ZO_BRICK(1882, 827, 0.290, 4.4, 166, 0.068, 46.2, 0.838),
    DRESDEN_ZP_BRICK(1981, 841, 0.253, 2.9, 160, 0.051, 45.1, 0.891),
    POTSDAM_BRICK(1852, 810, 0.301, 23, 274, 0.041, 27.1, 0.682),
    YELLOW_BRICK(1643, 942, 0.385, 3.6, 275, 0.278, 16.9, 0.6),
    CARRARA_MARBLE(2614, 728, 0.014, 0.18, 8, 0.0015, 302, 2.27),
    LIME_CEMENT_MORTAR(1878, 758, 0.291, 60.1, 217, 0.036, 36.9, 0.803),
    RESTORATION_RENDER(1390, 850, 0.434, 23.8, 250, 0.029, 18, 0.75),
    COTTA_SANDSTONE(
            new TransportLaws(
                    Curve.table(
                            new double[] {0, 0.5, 0.65, 0.8, 0.93, 0.95, 0.99, 0.995, 0.999, 1},
                            new double[] {0, 5.3, 8.4, 12, 17, 25, 63, 83, 120, 180}),
                    Curve.logTable(
                            new double[] {27, 45, 90, 126, 144, 162, 171, 180},
                            new double[] {1e-8, 1.1e-8, 2e-8, 3.5e-8, 5e-8, 1e-7, 2e-7, 7e-7}),
                    Kuenzel.vapourPermeability(15),
                    Kuenzel.conductivity(1.8, 8, 2050),
                    2050 * 850),
            0.22);

    public final Material material;

    Catalogue(double rho, double c, double porosity, double w80, double wf, double a, double mu, double lambda) {
        this(
                new TransportLaws(
                        Kuenzel.retention(wf, w80),
                        Kuenzel.diffusivity(wf, a),
                        Kuenzel.vapourPermeability(mu),
                        Kuenzel.conductivity(lambda, 8, rho),
                        rho * c),
                porosity);
    }

    Catalogue(TransportLaws laws, double porosity) {
        double strengthPa = 4e5 * (laws.freeSaturationKgM3() / (1 + porosity)) / (160 / 1.35);
        material = new Material(
                laws,
                new Pores(porosity, Materials.PORES.sizes()),
                new Elasticity(5000 * strengthPa, 0.2, 1e-5),
                new Fracture(strengthPa, 2e-3, 1e-3),
                0.8);
    }
}
