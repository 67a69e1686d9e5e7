package org.frostwatch.agent.input.sensor.port;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The ports of one sampler, with each bus shared by the sensors on it. Nothing is opened before it is used. */
public final class Board implements AutoCloseable {
    private final Ports ports;
    private final Map<Integer, SharedBus> buses = new ConcurrentHashMap<>();

    public Board(Ports ports) {
        this.ports = ports;
    }

    public Ports ports() {
        return ports;
    }

    public I2cLink link(I2cRoute route) {
        SharedBus bus = buses.computeIfAbsent(route.bus(), number -> new SharedBus(ports, number));
        route.branch().ifPresent(branch -> bus.expectMux(branch.mux()));
        return new I2cLink(bus, route, ports);
    }

    @Override
    public void close() {
        buses.values().forEach(SharedBus::close);
    }
}
