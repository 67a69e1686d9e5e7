/** From readings at any rates to one course of weather: every channel at every instant, and the gaps. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.weather;
