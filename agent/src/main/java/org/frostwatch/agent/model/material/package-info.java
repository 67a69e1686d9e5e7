/** Materials as users describe them: built-in ones, and their own on a built-in base. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.material;
