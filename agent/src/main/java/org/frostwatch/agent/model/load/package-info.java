/** From the weather to the loads on the wall's faces: air, driving rain and sun. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.load;
