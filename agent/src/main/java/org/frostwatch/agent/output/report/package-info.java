/** One wall's report: the verdict in plain words, the pictures and the tables. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.output.report;
