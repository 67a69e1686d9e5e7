/** What is measured, and in which units it may come. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.core.units;
