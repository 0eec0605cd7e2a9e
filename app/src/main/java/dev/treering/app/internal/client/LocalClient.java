package dev.treering.app.internal.client;

import dev.treering.app.internal.Features;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.RouteTable;
import dev.treering.app.internal.api.Services;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import java.io.Closeable;
import java.io.IOException;

/** Opens the warehouse in this process and calls its routes directly. */
final class LocalClient implements Client {
  private final Closeable lock;
  private final Services services;
  private final RouteTable routes = new RouteTable(Features.routes());

  LocalClient(Closeable lock, DataFolder folder, Settings settings) throws IOException {
    this.lock = lock;
    try {
      this.services = new Services(Core.open(folder.path(), settings));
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
      services.core().close();
    }
  }
}
