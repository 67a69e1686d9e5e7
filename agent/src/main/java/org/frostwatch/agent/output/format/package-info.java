/** Results as people and programs read them: text, JSON and CSV. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.output.format;
