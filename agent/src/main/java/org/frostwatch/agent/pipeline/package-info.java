/** The one way from readings to alerts, with or without a database behind it. */
@NullMarked
package org.frostwatch.agent.pipeline;

import org.jspecify.annotations.NullMarked;
