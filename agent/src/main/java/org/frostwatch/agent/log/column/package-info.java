/** The third step: headings become channels and units. */
@NullMarked
package org.frostwatch.agent.log.column;

import org.jspecify.annotations.NullMarked;
