package org.frostwatch.agent.output.format;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.frostwatch.agent.monitor.calibration.StrengthBound;

/** What inspections say of a material's strength, in sentences. */
public final class StrengthAccount {
    /** A guess at a strength is seldom wrong by more. */
    private static final double FAR_FACTOR = 3;

    private StrengthAccount() {}

    /**
     * The bound, and how the site file's strength stands to it.
     *
     * @param applied whether calibration has just acted on it
     */
    public static String of(StrengthBound bound, Function<Instant, String> day, boolean applied) {
        String name = bound.material().name();
        List<String> sentences = new ArrayList<>();
        bound.sound()
                .ifPresent(borne -> sentences.add(
                        "Found sound on " + day.apply(borne.found()) + ", " + name + " is at least as strong as the "
                                + FrostAccount.megapascals(borne.loadPa()) + " that it had borne in the model."));
        bound.damaged()
                .ifPresent(borne -> sentences.add("Found damaged on " + day.apply(borne.found()) + ", " + name
                        + " is weaker than the " + FrostAccount.megapascals(borne.loadPa())
                        + " that it had borne in the model, if frost was the cause."));
        String strength = "The site file's " + FrostAccount.megapascals(bound.strengthPa());
        sentences.add(
                switch (bound.kind()) {
                    case AGREES -> strength + " agrees with that.";
                    case NOT_FROST ->
                        "The frosts of this record do not explain the damage, so the strength is left as it is."
                                + " Look for salt, a leak, or older damage.";
                    case STRONGER, WEAKER ->
                        strength + (bound.kind() == StrengthBound.Kind.STRONGER ? " is less." : " is more.") + " "
                                + remedy(bound, applied);
                });
        return String.join(" ", sentences);
    }

    private static String remedy(StrengthBound bound, boolean applied) {
        if (bound.isMeasured()) {
            return "It was measured, so it stays, and the real wall is probably "
                    + (bound.kind() == StrengthBound.Kind.STRONGER ? "drier" : "wetter") + " than the model.";
        }
        String corrected = FrostAccount.megapascals(bound.correctedPa().orElseThrow());
        boolean far = Math.abs(Math.log(bound.correctedPa().orElseThrow() / bound.strengthPa())) > Math.log(FAR_FACTOR);
        return (applied ? "It is now " + corrected + "." : "`frostwatch calibrate` would make it " + corrected + ".")
                + (far ? " So large a change also stands in for other errors, in the wetness or in the model." : "");
    }
}
