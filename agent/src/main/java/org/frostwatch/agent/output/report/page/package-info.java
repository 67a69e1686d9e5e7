/** One HTML file that needs nothing else: its markup, its charts' data, and the script that draws them. */
@NullMarked
package org.frostwatch.agent.output.report.page;

import org.jspecify.annotations.NullMarked;
