package org.frostwatch.agent.adapter.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** The network between the agent and a loopback broker. It can fail while the test's own client stays connected. */
public final class Relay implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicInteger calls = new AtomicInteger();
    private final int brokerPort;
    private volatile boolean up = true;
    private volatile long bytesLeft = Long.MAX_VALUE;

    public Relay(TestBroker broker) throws IOException {
        brokerPort = broker.port();
        inBackground(() -> {
            while (true) {
                answer(door.accept());
            }
        });
    }

    public String url() {
        return "tcp://127.0.0.1:" + door.getLocalPort();
    }

    public int calls() {
        return calls.get();
    }

    /** Drops all connections. Until it is mended, each new one is accepted and dropped at once. */
    public void cut() throws IOException {
        up = false;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    /** Lets so many more bytes through to the broker, and then nothing, while the connection stays open. */
    public void stallAfter(long bytes) {
        bytesLeft = bytes;
    }

    public boolean isStalled() {
        return bytesLeft < 0;
    }

    public void mend() {
        bytesLeft = Long.MAX_VALUE;
        up = true;
    }

    @Override
    public void close() throws IOException {
        door.close();
        cut();
    }

    private void answer(Socket caller) throws IOException {
        calls.incrementAndGet();
        if (!up) {
            caller.close();
            return;
        }
        var broker = new Socket(InetAddress.getLoopbackAddress(), brokerPort);
        sockets.addAll(List.of(caller, broker));
        inBackground(() -> carry(caller, broker, true));
        inBackground(() -> carry(broker, caller, false));
    }

    private boolean carry(Socket from, Socket to, boolean counted) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[8192];
            for (int n = from.getInputStream().read(buffer);
                    n > 0;
                    n = from.getInputStream().read(buffer)) {
                if (counted) {
                    bytesLeft -= n;
                }
                if (!counted || !isStalled()) {
                    to.getOutputStream().write(buffer, 0, n);
                }
            }
            return true;
        }
    }

    /** A closed socket ends the task, and nobody needs to hear of it. */
    private static void inBackground(Callable<Boolean> task) {
        var thread = new Thread(new java.util.concurrent.FutureTask<>(task), "relay");
        thread.setDaemon(true);
        thread.start();
    }
}
