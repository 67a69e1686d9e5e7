/** Uses the weather feed: its past where the site measured nothing, and its future on copies of the wall. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.daemon.forecast;
