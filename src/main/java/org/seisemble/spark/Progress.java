package org.seisemble.spark;

/** Hears how a run is getting on. Calls may come from any thread. */
public interface Progress {
  /** Shows nothing. */
  Progress SILENT =
      new Progress() {
        @Override
        public void note(String text) {}

        @Override
        public void advance(String stage, int done, int total) {}
      };

  /** Passes on a line of news. */
  void note(String text);

  /** Says how many of a stage's tasks are done. It is called often, from 0 up to the total. */
  void advance(String stage, int done, int total);

  /** Returns the listener for one of several runs that are at work at the same time. */
  default Progress beside(String run) {
    return this;
  }
}
