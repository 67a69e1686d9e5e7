/** The one way from readings to alerts, with or without a database behind it. */
@NullMarked
package org.frostwatch.agent.monitor.pipeline;

import org.jspecify.annotations.NullMarked;
