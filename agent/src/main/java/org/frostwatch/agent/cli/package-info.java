/** The commands. Results go to standard output, and progress and warnings to standard error. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.cli;
