package dev.treering.app.internal.web;

import dev.treering.app.internal.api.Request;
import dev.treering.store.internal.documents.VersionRecord;
import org.jspecify.annotations.Nullable;

/** The addresses of the views. */
public final class Links {
  private Links() {}

  public static String document(String url) {
    return Request.get("/document").with("url", url).target();
  }

  public static String version(String url, int version) {
    return Request.get("/document").with("url", url).with("version", version).target();
  }

  /** What a version changed, from the one before it. */
  public static String changes(String url, int version) {
    return Request.get("/compare").with("url", url).with("to", version).target();
  }

  /** The most telling view of a log entry. */
  public static String of(String url, VersionRecord version) {
    return version.gone() || version.base() == 0
        ? version(url, version.number())
        : changes(url, version.number());
  }

  public static String node(String url, int version, long xid) {
    return Request.get("/node").with("url", url).with("version", version).with("xid", xid).target();
  }

  public static String content(String url, int version) {
    return Request.get("/api/content").with("url", url).with("version", version).target();
  }

  public static String alerts(String subscription) {
    return Request.get("/alerts").with("subscription", subscription).target();
  }

  /** The same view with one parameter set, or with null, removed. */
  public static String with(Request request, String name, @Nullable Object value) {
    return request.query().without(name).with(name, value).appendedTo(request.path());
  }
}
