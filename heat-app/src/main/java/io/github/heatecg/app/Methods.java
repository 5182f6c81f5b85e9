package io.github.heatecg.app;

import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.InputException;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The methods by name, as the command line and the server offer them. Each takes a recording as it
 * was read, and finds the beats first where there are none. Instances are immutable.
 */
public final class Methods {
  /** The name of the method that is used when none is asked for. */
  public static final String DEFAULT = "auto";

  private Methods() {}

  /** Returns the built-in methods with their default settings, and those of plug-ins. */
  public static Methods withDefaults() {
    return new Methods();
  }

  /** Returns the names, the default first. */
  public List<String> names() {
    return all().stream().map(Discriminator::name).toList();
  }

  /**
   * Returns one method.
   *
   * @throws InputException if there is none of this name
   */
  public Discriminator named(String name) {
    return all().stream()
        .filter(method -> method.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no method '" + name + "'; choose " + String.join(", ", names())));
  }

  private static List<Discriminator> all() {
    return ServiceLoader.load(Discriminator.class).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }
}
