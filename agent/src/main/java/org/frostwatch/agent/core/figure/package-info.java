/** The figures that Frostwatch publishes, each declared once. */
@NullMarked
package org.frostwatch.agent.core.figure;

import org.jspecify.annotations.NullMarked;
