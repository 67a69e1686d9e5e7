/** Results as people and programs read them: text, JSON and CSV. */
@NullMarked
package org.frostwatch.agent.output.format;

import org.jspecify.annotations.NullMarked;
