package dev.treering.app.testing;

import dev.treering.app.internal.Features;
import dev.treering.app.internal.access.Gate;
import dev.treering.app.internal.access.TokenFile;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.RouteTable;
import dev.treering.app.internal.api.Services;
import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.client.DataFolder;
import dev.treering.app.internal.client.FolderLock;
import dev.treering.app.internal.client.RunningServer;
import dev.treering.app.internal.http.HttpServer;
import dev.treering.app.internal.http.Listening;
import dev.treering.app.internal.server.Parts;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;

/** A server in this process, on a free loopback port. Commands on its folder go through it. */
public final class TestServer implements AutoCloseable {
  private final Parts parts = new Parts();
  private final Core core;
  private final Http http;
  private final RouteTable routes;

  private TestServer(Path folder, Listening listening) throws IOException {
    parts.add((FolderLock) new DataFolder(folder).acquire(Console.system()));
    core = parts.add(Core.open(folder, Settings.DEFAULT));
    Gate gate = new Gate(new TokenFile(folder), listening.isExposed());
    routes = new RouteTable(Features.routes());
    HttpServer server = parts.add(new HttpServer(listening));
    server.start(routes, new Services(core), gate, System.err::println);
    http = new Http(server.localUrl());
    new RunningServer(server.localUrl(), gate.folderSecret(), "", "").announce(folder);
    parts.add(() -> RunningServer.withdraw(folder));
  }

  /** Every route, with no Kafka and no delivery: quick to start. */
  public static TestServer start(Path folder) throws IOException {
    return start(folder, Listening.onLoopback(0));
  }

  public static TestServer start(Path folder, Listening listening) throws IOException {
    return new TestServer(folder, listening);
  }

  public String url() {
    return http.url();
  }

  public Http http() {
    return http;
  }

  public Core core() {
    return core;
  }

  public List<Route> routes() {
    return routes.routes();
  }

  public HttpResponse<String> send(Request request) {
    return http.send(request);
  }

  @Override
  public void close() {
    parts.close();
  }
}
