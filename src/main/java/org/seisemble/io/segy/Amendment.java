package org.seisemble.io.segy;

import java.io.Serializable;

/** A change that every reader of a file makes to its traces, so that all see them alike. */
public sealed interface Amendment extends Serializable
    permits Weighting, Domain, Projection, SpsHeaders {
  /** Returns a trace's header as it is to be seen. */
  TraceHeader header(TraceHeader stored);
}
