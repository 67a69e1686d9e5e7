/** The SQLite database: readings and events as the truth, and what was derived from them. */
@NullMarked
package org.frostwatch.agent.adapter.store;

import org.jspecify.annotations.NullMarked;
