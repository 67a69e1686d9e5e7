/** Typed access to TOML, with errors that name the file, the line and the key. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.core.toml;
