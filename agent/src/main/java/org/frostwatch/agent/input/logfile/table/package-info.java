/** The second step: separated text, aligned text, workbooks and JSON all become rows of cells. */
@NullMarked
package org.frostwatch.agent.input.logfile.table;

import org.jspecify.annotations.NullMarked;
