package org.frostwatch.agent.input.sensor.port;

import java.io.Closeable;
import java.io.IOException;

/** One I²C bus. Each call is a whole transfer, from start to stop. One thread uses it at a time. */
public interface I2cBus extends Closeable {
    /** Throws if the address or a byte is not acknowledged. */
    void write(int address, byte[] bytes) throws IOException;

    /** Gives exactly so many bytes, or throws. */
    byte[] read(int address, int count) throws IOException;

    /** Keeps other agents off the bus until the result is closed, so that none switches a multiplexer in between. */
    Closeable reserve() throws IOException, InterruptedException;
}
