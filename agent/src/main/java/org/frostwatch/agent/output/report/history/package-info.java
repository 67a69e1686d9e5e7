/** What a report needs of a record, gathered while it is solved, in memory that does not grow with its samples. */
@NullMarked
package org.frostwatch.agent.output.report.history;

import org.jspecify.annotations.NullMarked;
