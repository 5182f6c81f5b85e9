package io.github.heatecg.app.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.heatecg.api.InputException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Objects;

/** What the admin page does: keys, and the list of requests. */
final class AdminRoutes {
  private static final int MAX_BODY_BYTES = 4096;

  private final Authenticator authenticator;
  private final KeyFile keys;
  private final RequestLog log;

  AdminRoutes(Authenticator authenticator, KeyFile keys, RequestLog log) {
    this.authenticator = authenticator;
    this.keys = keys;
    this.log = log;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/api/v1/keys", forAdmins(this::listKeys));
    routes.post("/api/v1/keys", forAdmins(this::createKey));
    routes.delete("/api/v1/keys/{name}", forAdmins(this::revokeKey));
    routes.get("/api/v1/requests", forAdmins(this::listRequests));
  }

  private Handler forAdmins(Handler handler) {
    return context -> {
      authenticator.requireAdmin(context);
      handler.handle(context);
    };
  }

  private void listKeys(Context context) {
    ObjectNode answer = JsonTrees.object();
    answer.putArray("keys").addAll(keys.list().stream().map(KeyJson::describe).toList());
    JsonTrees.send(context, answer);
  }

  private void createKey(Context context) throws IOException {
    JsonNode request = JsonTrees.parse(context.req().getInputStream().readNBytes(MAX_BODY_BYTES));
    if (!request.path("name").isTextual()) {
      throw new InputException("a new key needs a name");
    }
    String name = request.path("name").asText();
    String secret = keys.create(name, ApiKey.Role.ofId(request.path("role").asText("user")));
    context.status(HttpStatus.CREATED);
    JsonTrees.send(context, JsonTrees.object().put("name", name).put("key", secret));
  }

  private void revokeKey(Context context) {
    if (!keys.revoke(context.pathParam("name"))) {
      throw new Problem(HttpStatus.NOT_FOUND, "no active key has this name");
    }
    context.status(HttpStatus.NO_CONTENT);
  }

  private void listRequests(Context context) {
    ObjectNode answer = JsonTrees.object();
    ArrayNode requests = answer.putArray("requests");
    for (RequestLog.Entry entry : log.newestFirst()) {
      requests
          .addObject()
          .put("time", entry.time().toString())
          .put("keyName", entry.keyName())
          .put("status", entry.status())
          .put("verdict", Objects.toString(entry.verdict(), null))
          .put("durationMs", entry.durationMillis());
    }
    JsonTrees.send(context, answer);
  }
}
