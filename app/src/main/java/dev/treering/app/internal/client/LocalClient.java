package dev.treering.app.internal.client;

import dev.treering.app.internal.Features;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.RouteTable;
import dev.treering.app.internal.api.Services;
import java.io.IOException;
import java.time.Clock;

/** Opens the warehouse in this process and calls its routes directly. */
final class LocalClient implements Client {
  private final FolderLock lock;
  private final Services services;
  private final RouteTable routes = new RouteTable(Features.routes());

  LocalClient(FolderLock lock, DataFolder folder, Clock clock) throws IOException {
    this.lock = lock;
    try {
      this.services = new Services(folder.path(), clock);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  @Override
  public Response send(Request request) throws IOException {
    try {
      return routes.dispatch(request, services);
    } catch (RuntimeException e) {
      throw Problem.of(e);
    }
  }

  @Override
  public Services local() {
    return services;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      services.clock();
    }
  }
}
