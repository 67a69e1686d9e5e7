package org.frostwatch.agent.model.load;

import java.util.function.Function;
import java.util.function.Supplier;
import org.frostwatch.agent.model.wall.Shape;
import org.frostwatch.agent.model.weather.WeatherStretch;
import org.frostwatch.solver.Section;
import org.frostwatch.solver.load.Loads;

/**
 * The loads at both ends of a stretch, between which they change linearly.
 *
 * @param drivingRainMm the rain that reaches the wettest outer face within it
 */
public record StretchLoads(Loads start, Loads end, double drivingRainMm) {
    /**
     * The loads of known weather.
     *
     * @param recent has moved on to the stretch's end
     */
    public static StretchLoads of(
            Shape shape, Exposure exposure, WeatherStretch.Known stretch, RecentWeather recent, boolean covered) {
        double any = Double.NEGATIVE_INFINITY;
        return onAllFaces(
                shape,
                exposure,
                outer -> FaceLoads.of(outer, stretch, recent, covered),
                () -> new FaceLoads(
                        exposure.behind().room(stretch.from(), recent.before(), any),
                        exposure.behind().room(stretch.to(), recent.now(), any),
                        0));
    }

    /** Loads to cross a long gap with. They only let the wall dry. */
    public static StretchLoads across(
            Shape shape, Exposure exposure, WeatherStretch.AcrossGap gap, RecentWeather recent) {
        return onAllFaces(
                shape,
                exposure,
                outer -> FaceLoads.across(outer, gap),
                () -> new FaceLoads(
                        exposure.behind().room(gap.from(), recent.before(), 0),
                        exposure.behind().room(gap.to(), recent.now(), 0),
                        0));
    }

    private static StretchLoads onAllFaces(
            Shape shape, Exposure exposure, Function<Exposure, FaceLoads> outer, Supplier<FaceLoads> room) {
        boolean outdoors = exposure.behind().isOutdoors();
        FaceLoads front = outer.apply(exposure);
        FaceLoads back = outdoors ? outer.apply(exposure.back()) : room.get();
        var loads = new StretchLoads(
                new Loads(front.start(), back.start()),
                new Loads(front.end(), back.end()),
                Math.max(front.rainMm(), back.rainMm()));
        if (shape.hasSide()) {
            return loads.with(Section.SIDE, outer.apply(exposure.side()));
        }
        // A section counts its back among the outer faces, which take the front's load unless they are named.
        return outdoors && shape instanceof Shape.Drawn ? loads.with(Section.INSIDE, back) : loads;
    }

    private StretchLoads with(String boundary, FaceLoads face) {
        return new StretchLoads(
                start.with(boundary, face.start()),
                end.with(boundary, face.end()),
                Math.max(drivingRainMm, face.rainMm()));
    }
}
