package org.frostwatch.agent.input.sensor.port;

import java.io.IOException;

/** Another process holds the pin. For {@code check}, that is most likely the running agent, and so no fault. */
public final class PinTakenException extends IOException {
    private static final long serialVersionUID = 1;

    public PinTakenException(int gpio) {
        super("GPIO " + gpio + " is in use. If the Frostwatch service has it, all is well: stop the service to check"
                + " the gauge. Otherwise choose another pin.");
    }
}
