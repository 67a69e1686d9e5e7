/** Made-up weather, for the demo and the simulated sensor. Every value is marked as generated. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.synthetic;
