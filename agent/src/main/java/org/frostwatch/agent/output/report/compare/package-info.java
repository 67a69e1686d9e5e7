/** Several walls under one weather, solved side by side and ranked. */
@NullMarked
package org.frostwatch.agent.output.report.compare;

import org.jspecify.annotations.NullMarked;
