/** Says how logs were understood, to people and to scripts. */
@NullMarked
package org.frostwatch.agent.input.logfile.inspect;

import org.jspecify.annotations.NullMarked;
