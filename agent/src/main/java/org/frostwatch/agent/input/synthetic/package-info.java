/** Made-up weather, for the demo and the simulated sensor. Every value is marked as generated. */
@NullMarked
package org.frostwatch.agent.input.synthetic;

import org.jspecify.annotations.NullMarked;
