/** The second step: separated text, aligned text, workbooks and JSON all become rows of cells. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.table;
