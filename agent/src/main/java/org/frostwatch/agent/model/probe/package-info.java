/** Probes against the model: what it would have them read, and when the two have parted. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.probe;
