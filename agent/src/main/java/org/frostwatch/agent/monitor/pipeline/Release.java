package org.frostwatch.agent.monitor.pipeline;

import java.util.Objects;

/** This build of Frostwatch. */
public final class Release {
    private Release() {}

    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
