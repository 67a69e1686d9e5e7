/** The commands. Results go to standard output, and progress and warnings to standard error. */
@NullMarked
package org.frostwatch.agent.cli;

import org.jspecify.annotations.NullMarked;
