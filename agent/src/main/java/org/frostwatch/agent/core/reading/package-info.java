/** What was measured and what was done to the wall: the truth from which all else is derived. */
@NullMarked
package org.frostwatch.agent.core.reading;

import org.jspecify.annotations.NullMarked;
