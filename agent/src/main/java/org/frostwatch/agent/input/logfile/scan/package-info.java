/** One pass over the rows of a table, which keeps their stamps and numbers as they were written. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.scan;
