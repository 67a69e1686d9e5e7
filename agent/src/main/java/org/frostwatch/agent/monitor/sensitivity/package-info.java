/** Solves a record again with each guess moved, to find what decides the verdict. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.monitor.sensitivity;
