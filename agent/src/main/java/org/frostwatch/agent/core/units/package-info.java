/** What is measured, and in which units it may come. */
@NullMarked
package org.frostwatch.agent.core.units;

import org.jspecify.annotations.NullMarked;
