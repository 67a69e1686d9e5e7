/** The SQLite database: readings and events as the truth, and what was derived from them. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.adapter.store;
