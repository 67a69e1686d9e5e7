/** The first step: bytes, packed or not and in any usual encoding, become lines of text. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.text;
