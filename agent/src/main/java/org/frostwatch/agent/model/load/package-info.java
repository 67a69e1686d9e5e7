/** From the weather to the loads on the wall's faces: air, driving rain and sun. */
@NullMarked
package org.frostwatch.agent.model.load;

import org.jspecify.annotations.NullMarked;
