/** From the outbox to the broker, and from the broker to wireless sensors. */
@NullMarked
package org.frostwatch.agent.adapter.mqtt;

import org.jspecify.annotations.NullMarked;
