/** From assessments to a level, and to alerts that are rare enough to be read. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.alert;
