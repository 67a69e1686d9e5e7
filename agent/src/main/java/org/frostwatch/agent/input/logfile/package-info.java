/** Logger and weather files, as they were saved, turned into readings; and readings turned into a clean log. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile;
