/** What a report needs of a record, gathered while it is solved, in memory that does not grow with its samples. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.output.report.history;
