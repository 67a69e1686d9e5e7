/** Recent and coming weather from Open-Meteo. Nothing here runs unless the site file has a {@code [weather]} table. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.adapter.openmeteo;
