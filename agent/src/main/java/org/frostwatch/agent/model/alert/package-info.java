/** From assessments to a level, and to alerts that are rare enough to be read. */
@NullMarked
package org.frostwatch.agent.model.alert;

import org.jspecify.annotations.NullMarked;
