/** The one way from readings to alerts, with or without a database behind it. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.monitor.pipeline;
