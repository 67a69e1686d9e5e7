package org.frostwatch.agent.monitor.sensitivity;

/** What a site file has to guess, and the measurement that would settle it. */
public enum Guess {
    EXPOSURE("rain exposure", "the rain on this face, with a driving-rain gauge through a wet month"),
    BEHIND("room behind the wall", "the temperature behind the wall, with a logger through the winter"),
    STRENGTH("strength", "the tensile strength of a sample"),
    ABSORPTION("absorption", "the water absorption of the face, with a Karsten tube or on a sample"),
    INITIAL_WATER("initial water", "the water in the wall, on drill dust, or else solve a longer record");

    private final String words;
    private final String measurement;

    Guess(String words, String measurement) {
        this.words = words;
        this.measurement = measurement;
    }

    public String words() {
        return words;
    }

    /** Goes on from "measure". */
    public String measurement() {
        return measurement;
    }
}
