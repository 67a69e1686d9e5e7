/** Says how logs were understood, to people and to scripts. */
@NullMarked
package org.frostwatch.agent.log.inspect;

import org.jspecify.annotations.NullMarked;
