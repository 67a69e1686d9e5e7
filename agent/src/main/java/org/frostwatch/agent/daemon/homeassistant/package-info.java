/** What dashboards are told about a site: the keys of its sensors, and its entities in Home Assistant. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.daemon.homeassistant;
