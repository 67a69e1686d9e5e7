/** One wall's report: the verdict in plain words, the pictures and the tables. */
@NullMarked
package org.frostwatch.agent.output.report;

import org.jspecify.annotations.NullMarked;
