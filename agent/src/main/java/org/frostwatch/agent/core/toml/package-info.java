/** Typed access to TOML, with errors that name the file, the line and the key. */
@NullMarked
package org.frostwatch.agent.core.toml;

import org.jspecify.annotations.NullMarked;
