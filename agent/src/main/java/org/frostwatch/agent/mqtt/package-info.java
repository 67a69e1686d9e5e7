/** From the outbox to the broker, and from the broker to wireless sensors. */
@NullMarked
package org.frostwatch.agent.mqtt;

import org.jspecify.annotations.NullMarked;
