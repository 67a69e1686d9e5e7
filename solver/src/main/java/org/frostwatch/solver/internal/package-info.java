/** Time stepping for a body of any dimension. This package and those below it are not a supported interface. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal;
