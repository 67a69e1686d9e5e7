package org.frostwatch.agent.model.load;

import java.util.List;
import java.util.Map;
import org.frostwatch.solver.load.FaceLoad;
import org.frostwatch.solver.load.Loads;

/**
 * What all faces meet within a stretch. It is worked out once, for all walls that differ in material, rain or cover.
 */
public final class StretchClimate {
    final double seconds;
    /** The front, the back, and any side. */
    final List<FaceSpan> faces;
    /** The section's boundary that takes the last face's load by name; empty if there is none. */
    final String named;

    StretchClimate(double seconds, List<FaceSpan> faces, String named) {
        this.seconds = seconds;
        this.faces = faces;
        this.named = named;
    }

    /** A cover keeps off rain and sun, and nothing else. */
    public StretchLoads loads(boolean covered, LoadFactors factors) {
        FaceLoad[] start = new FaceLoad[faces.size()];
        FaceLoad[] end = new FaceLoad[start.length];
        double wettestMm = 0;
        for (int i = 0; i < start.length; i++) {
            FaceSpan face = faces.get(i);
            double rainMm = covered || seconds == 0 ? 0 : face.rain().mm(factors.rain());
            double rainKgM2S = rainMm == 0 ? 0 : rainMm / seconds;
            start[i] = face.start().load(face.end(), covered, rainKgM2S, factors);
            end[i] = face.end().load(face.start(), covered, rainKgM2S, factors);
            wettestMm = Math.max(wettestMm, rainMm);
        }
        return new StretchLoads(together(start), together(end), wettestMm);
    }

    double rainMmH(int face) {
        return faces.get(face).rain().mm(1) * 3600 / seconds;
    }

    private Loads together(FaceLoad[] loads) {
        return new Loads(loads[0], loads[1], named.isEmpty() ? Map.of() : Map.of(named, loads[loads.length - 1]));
    }
}
