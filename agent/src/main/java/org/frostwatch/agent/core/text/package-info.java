/** Numbers, times and rows as text, and the log. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.core.text;
