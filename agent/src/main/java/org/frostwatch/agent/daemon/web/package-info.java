/** The agent's own page. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.daemon.web;
