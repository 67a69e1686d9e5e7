/** Numbers, times and rows as text, and the log. */
@NullMarked
package org.frostwatch.agent.core.text;

import org.jspecify.annotations.NullMarked;
