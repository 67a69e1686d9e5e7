package org.frostwatch.agent.model.load;

/** One face through a stretch. */
record FaceSpan(FaceClimate start, FaceClimate end, DrivingRain rain) {}
