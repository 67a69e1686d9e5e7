/** The last step: rows kept in bounded memory, put in order of time, and merged across files. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.series;
