/** The site file: the settings of every part, read and checked before anything runs. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.monitor.site;
