/** Materials as users describe them: built-in ones, and their own on a built-in base. */
@NullMarked
package org.frostwatch.agent.model.material;

import org.jspecify.annotations.NullMarked;
