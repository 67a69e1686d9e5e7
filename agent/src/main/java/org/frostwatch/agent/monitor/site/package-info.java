/** The site file: the settings of every part, read and checked before anything runs. */
@NullMarked
package org.frostwatch.agent.monitor.site;

import org.jspecify.annotations.NullMarked;
