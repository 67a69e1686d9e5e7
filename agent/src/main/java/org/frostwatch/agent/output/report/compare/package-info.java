/** Several walls under one weather, solved side by side and ranked. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.output.report.compare;
