/** The third step: headings become channels and units. */
@NullMarked
package org.frostwatch.agent.input.logfile.column;

import org.jspecify.annotations.NullMarked;
