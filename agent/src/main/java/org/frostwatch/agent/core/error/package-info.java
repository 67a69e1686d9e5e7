/** The two failures that a user meets as a sentence and an exit code, and never as a stack trace. */
@NullMarked
package org.frostwatch.agent.core.error;

import org.jspecify.annotations.NullMarked;
