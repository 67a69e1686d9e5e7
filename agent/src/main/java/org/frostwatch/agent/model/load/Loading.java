package org.frostwatch.agent.model.load;

import java.util.ArrayList;
import java.util.List;
import org.frostwatch.agent.model.wall.Shape;
import org.frostwatch.agent.model.weather.WeatherPoint;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Section;
import org.jspecify.annotations.Nullable;

/** Turns the stretches of a record, one after another, into what the faces of a wall meet. */
public final class Loading {
    private final Exposure exposure;
    /** How the weather reaches the front, the back and any side. The back of a room's wall has the front's, unused. */
    private final List<Exposure> faces = new ArrayList<>();

    private final String named;
    private final RecentWeather recent = new RecentWeather();
    /** The last stretch of known weather, whose end is the start of the next. */
    private @Nullable WeatherPoint lastPoint;

    private List<FaceSpan> last = List.of();

    public Loading(Shape shape, Exposure exposure) {
        this.exposure = exposure;
        boolean outdoors = exposure.behind().isOutdoors();
        faces.add(exposure);
        faces.add(outdoors ? exposure.back() : exposure);
        if (shape.hasSide()) {
            faces.add(exposure.side());
        }
        // A section counts its back among the outer faces, which take the front's load unless they are named.
        named = shape.hasSide() ? Section.SIDE : outdoors && shape instanceof Shape.Drawn ? Section.INSIDE : "";
    }

    /** What the loads remember. */
    public RecentWeather recent() {
        return recent;
    }

    @SuppressWarnings("ReferenceEquality")
    public StretchClimate of(WeatherStretch.Known stretch) {
        if (exposure.remembers()) {
            recent.advance(stretch.from(), stretch.to());
        }
        List<FaceSpan> spans = new ArrayList<>(faces.size());
        for (int face = 0; face < faces.size(); face++) {
            spans.add(new FaceSpan(
                    stretch.from() == lastPoint ? last.get(face).end() : at(face, stretch.from(), recent.before()),
                    at(face, stretch.to(), recent.now()),
                    isInRoom(face) ? DrivingRain.NONE : DrivingRain.of(faces.get(face), stretch)));
        }
        lastPoint = stretch.to();
        last = spans;
        return new StretchClimate(stretch.from().msUntil(stretch.to()) / 1000.0, spans, named);
    }

    /** What a long gap is crossed with. It invents no rain, no sun and no frost, and only lets the wall dry. */
    public StretchClimate across(WeatherStretch.AcrossGap gap) {
        recent.restartAt(gap.to());
        List<FaceSpan> spans = new ArrayList<>();
        for (int face = 0; face < faces.size(); face++) {
            spans.add(new FaceSpan(
                    mild(face, gap.from(), recent.before()), mild(face, gap.to(), recent.now()), DrivingRain.NONE));
        }
        return new StretchClimate(gap.from().msUntil(gap.to()) / 1000.0, spans, named);
    }

    private FaceClimate at(int face, WeatherPoint point, RecentWeather.Means means) {
        return isInRoom(face)
                ? exposure.behind().room(point, means, Double.NEGATIVE_INFINITY)
                : FaceClimate.outer(faces.get(face), point, means);
    }

    private FaceClimate mild(int face, WeatherPoint point, RecentWeather.Means means) {
        return isInRoom(face) ? exposure.behind().room(point, means, 0) : FaceClimate.mild(faces.get(face), point);
    }

    private boolean isInRoom(int face) {
        return face == 1 && !exposure.behind().isOutdoors();
    }
}
