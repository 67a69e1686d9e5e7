/** The third step: headings become channels and units. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.column;
