/** The JDK's HTTP server, read-only and within limits. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.adapter.http;
