/** Logger and weather files, as they were saved, turned into readings; and readings turned into a clean log. */
@NullMarked
package org.frostwatch.agent.input.logfile;

import org.jspecify.annotations.NullMarked;
