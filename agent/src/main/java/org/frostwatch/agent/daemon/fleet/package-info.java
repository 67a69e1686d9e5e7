/** One page for all sites on a broker. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.daemon.fleet;
