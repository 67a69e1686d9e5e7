/** Finds the table among a file's rows: its headings, the columns of its time, and what its kind of file implies. */
@NullMarked
package org.frostwatch.agent.input.logfile.layout;

import org.jspecify.annotations.NullMarked;
