/** One look at everything that the daemon will depend on, in words for a person on a ladder. It changes nothing. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.cli.check;
