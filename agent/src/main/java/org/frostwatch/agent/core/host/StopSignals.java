package org.frostwatch.agent.core.host;

import java.lang.reflect.Proxy;
import java.util.List;

/** Turns a request to stop into an ordinary end with exit code 0, which a shutdown hook cannot give. */
public final class StopSignals {
    private StopSignals() {}

    /** Runs the action on a thread of its own at SIGTERM, SIGINT or SIGHUP. A signal that is ignored stays so. */
    public static void onStop(Runnable action) {
        for (String name : List.of("TERM", "INT", "HUP")) {
            try {
                // By reflection, because javac's warning about jdk.unsupported cannot be suppressed.
                Class<?> signal = Class.forName("sun.misc.Signal");
                Class<?> handler = Class.forName("sun.misc.SignalHandler");
                Object proxy = Proxy.newProxyInstance(
                        StopSignals.class.getClassLoader(), new Class<?>[] {handler}, (self, method, arguments) -> {
                            if (!method.getName().equals("handle")) {
                                return method.invoke(action, arguments);
                            }
                            action.run();
                            return null;
                        });
                signal.getMethod("handle", signal, handler)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
            } catch (ReflectiveOperationException notOnThisSystem) {
                // The signal then ends the process at once, which costs no more than a power cut.
            }
        }
    }
}
