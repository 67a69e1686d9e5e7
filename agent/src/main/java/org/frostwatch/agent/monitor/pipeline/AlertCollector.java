package org.frostwatch.agent.monitor.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.core.reading.Gap;
import org.frostwatch.agent.model.alert.Alert;
import org.frostwatch.agent.model.assess.Assessment;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Structure;

/** Collects the alerts and gaps that a pipeline finds. */
final class AlertCollector implements Observer {
    final List<Alert> alerts = new ArrayList<>();
    final List<Gap> gaps = new ArrayList<>();

    @Override
    public void assessed(WeatherStretch stretch, Assessment assessment, Structure wall) {
        if (stretch instanceof WeatherStretch.AcrossGap bridge) {
            gaps.add(new Gap(bridge.from().time(), bridge.to().time()));
        }
    }

    @Override
    public void alert(Alert alert) {
        alerts.add(alert);
    }

    boolean isEmpty() {
        return alerts.isEmpty() && gaps.isEmpty();
    }

    void clear() {
        alerts.clear();
        gaps.clear();
    }
}
