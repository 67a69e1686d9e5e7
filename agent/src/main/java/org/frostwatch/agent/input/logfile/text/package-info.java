/** The first step: bytes, packed or not and in any usual encoding, become lines of text. */
@NullMarked
package org.frostwatch.agent.input.logfile.text;

import org.jspecify.annotations.NullMarked;
