/** The two failures that a user meets as a sentence and an exit code, and never as a stack trace. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.core.error;
