/** One HTML file that needs nothing else: its markup, its charts' data, and the script that draws them. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.output.report.page;
