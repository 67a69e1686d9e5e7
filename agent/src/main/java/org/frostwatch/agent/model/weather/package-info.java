/** From readings at any rates to one course of weather: every channel at every instant, and the gaps. */
@NullMarked
package org.frostwatch.agent.model.weather;

import org.jspecify.annotations.NullMarked;
