package org.seisemble.benchmark;

import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * A kernel for JMH. A method named ours does a usual piece of work. One named plain does one
 * operation of it straight from the equations, and ours says how many operations it holds.
 */
@State(Scope.Thread)
public abstract class Timing {}
