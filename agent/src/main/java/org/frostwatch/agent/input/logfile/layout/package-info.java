/** Finds the table among a file's rows: its headings, the columns of its time, and what its kind of file implies. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.layout;
