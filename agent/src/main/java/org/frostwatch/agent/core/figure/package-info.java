/** The figures that Frostwatch publishes, each declared once. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.core.figure;
