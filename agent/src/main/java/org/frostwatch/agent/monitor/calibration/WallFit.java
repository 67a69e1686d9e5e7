package org.frostwatch.agent.monitor.calibration;

import java.util.List;
import java.util.Optional;

/** What the probes say of a wall. All lists are empty where there are none. */
public record WallFit(List<AspectFit> aspects, List<Estimate> estimates, List<ProbeOutcome> probes) {
    static final WallFit NONE = new WallFit(List.of(), List.of(), List.of());

    public Optional<AspectFit> of(Aspect aspect) {
        return aspects.stream().filter(each -> each.aspect() == aspect).findFirst();
    }

    /** Of a material's property, it is that of the face. */
    public Optional<Estimate> of(FitProperty property) {
        return estimates.stream()
                .filter(each -> each.unknown().property() == property)
                .findFirst();
    }
}
