package org.frostwatch.agent.core.host;

import static java.lang.System.Logger.Level.WARNING;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.lang.System.Logger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.frostwatch.agent.core.error.Causes;

/**
 * Tells systemd that the daemon is ready and alive, as sd_notify(3) describes. Java 17 has no Unix datagram sockets, so
 * the C library is called through JNA. Without {@code NOTIFY_SOCKET} it does nothing and loads nothing.
 */
public final class SystemdNotifier {
    private static final int AF_UNIX = 1;
    private static final int SOCK_DGRAM_CLOEXEC = 2 | 0x80000;
    private static final int MSG_DONTWAIT = 0x40;
    private static final long USUAL_PERIOD_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final String socket;
    private final Logger log;
    private final long periodNanos;
    private long lastNanos = System.nanoTime();
    private boolean ready;
    private boolean complained;

    public SystemdNotifier(Map<String, String> environment, Logger log) {
        this.log = log;
        socket = environment.getOrDefault("NOTIFY_SOCKET", "");
        String watchdogUs = environment.getOrDefault("WATCHDOG_USEC", "");
        periodNanos = watchdogUs.matches("[1-9]\\d{0,14}")
                ? Math.min(USUAL_PERIOD_NANOS, Long.parseLong(watchdogUs) * 1000 / 4)
                : USUAL_PERIOD_NANOS;
    }

    /** How long the daemon may sleep between two calls of {@link #alive}. */
    public long periodNanos() {
        return socket.isEmpty() ? Long.MAX_VALUE : periodNanos;
    }

    public void ready(String status) {
        ready = true;
        send("READY=1\nSTATUS=" + status);
    }

    /** Only the daemon's own thread may call it, so that the watchdog goes hungry when that stalls. */
    public void alive() {
        if (System.nanoTime() - lastNanos >= periodNanos / 2) {
            send(ready ? "WATCHDOG=1" : "EXTEND_TIMEOUT_USEC=120000000");
        }
    }

    public void stopping() {
        send("STOPPING=1");
    }

    private void send(String message) {
        lastNanos = System.nanoTime();
        if (socket.isEmpty()) {
            return;
        }
        try {
            Libc.send(socket, message.getBytes(UTF_8));
        } catch (IOException | LinkageError e) {
            if (!complained) {
                log.log(WARNING, "cannot notify systemd at " + socket + ": " + Causes.describe(e));
            }
            complained = true;
        }
    }

    /** A class of its own, so that JNA is loaded only when it is needed. */
    private static final class Libc {
        private static final NativeLibrary C = NativeLibrary.getProcess();

        static void send(String socket, byte[] message) throws IOException {
            // An @ stands for the zero byte that starts an abstract name.
            byte[] path = (socket.startsWith("@") ? "\0" + socket.substring(1) : socket).getBytes(UTF_8);
            byte[] address = ByteBuffer.allocate(2 + path.length)
                    .order(ByteOrder.nativeOrder())
                    .putShort((short) AF_UNIX)
                    .put(path)
                    .array();
            int descriptor = call("socket", AF_UNIX, SOCK_DGRAM_CLOEXEC, 0);
            try {
                call(
                        "sendto",
                        descriptor,
                        message,
                        new NativeLong(message.length),
                        MSG_DONTWAIT,
                        address,
                        address.length);
            } finally {
                call("close", descriptor);
            }
        }

        private static int call(String function, Object... arguments) throws IOException {
            int result = C.getFunction(function).invokeInt(arguments);
            if (result < 0) {
                throw new IOException(function + " failed with error " + Native.getLastError());
            }
            return result;
        }
    }
}
