/** Uses the weather feed: its past where the site measured nothing, and its future on copies of the wall. */
@NullMarked
package org.frostwatch.agent.forecast;

import org.jspecify.annotations.NullMarked;
