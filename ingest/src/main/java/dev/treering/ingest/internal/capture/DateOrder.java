package dev.treering.ingest.internal.capture;

/** How to read a date such as 03/04/2025. */
public enum DateOrder {
  /** The day comes first. */
  DMY,
  /** The month comes first. */
  MDY
}
