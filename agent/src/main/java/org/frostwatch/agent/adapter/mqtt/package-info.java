/** From the outbox to the broker, and from the broker to wireless sensors. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.adapter.mqtt;
