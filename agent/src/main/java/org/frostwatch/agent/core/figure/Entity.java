package org.frostwatch.agent.core.figure;

/**
 * How Home Assistant shows a figure.
 *
 * @param stateClass empty for what has no statistics worth keeping, such as a forecast or an age
 * @param deviceClass empty where the figure's type and unit tell it
 */
public record Entity(String name, String stateClass, String deviceClass, boolean isDiagnostic) {
    static Entity plain(String name) {
        return new Entity(name, "", "", false);
    }

    static Entity measured(String name) {
        return new Entity(name, "measurement", "", false);
    }

    static Entity total(String name) {
        return new Entity(name, "total", "", false);
    }

    static Entity problem(String name) {
        return new Entity(name, "", "problem", false);
    }

    Entity diagnostic() {
        return diagnostic("");
    }

    Entity diagnostic(String ofClass) {
        return new Entity(name, stateClass, ofClass, true);
    }
}
