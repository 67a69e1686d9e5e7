/** Numbers as written become values of channels: units proved and converted, codes removed, rain made interval sums. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.value;
