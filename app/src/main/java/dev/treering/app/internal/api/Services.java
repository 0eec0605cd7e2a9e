package dev.treering.app.internal.api;

import java.nio.file.Path;
import java.time.Clock;

/** What a route works on. */
public record Services(Path dataFolder, Clock clock) {}
