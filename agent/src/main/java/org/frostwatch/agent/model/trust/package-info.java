/** From stored readings to those that are believed: which inputs are in doubt, and what stands in for them. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.trust;
