/** What was measured and what was done to the wall: the truth from which all else is derived. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.core.reading;
