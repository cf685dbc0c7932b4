package org.rootgap.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** One element that a bundle contributes. Its class is not loaded until it is created. */
record Extension(IConfigurationElement element) {
  String id() {
    return text("id");
  }

  String name() {
    return text("name").isEmpty() ? id() : text("name");
  }

  /** An attribute's value; empty where it is not given. */
  String text(String attribute) {
    return Objects.requireNonNullElse(element.getAttribute(attribute), "").strip();
  }

  /** Higher comes first; 0 where it is not given. */
  int priority() {
    return text("priority").isEmpty() ? 0 : Integer.parseInt(text("priority"));
  }

  List<Extension> children(String name) {
    return Arrays.stream(element.getChildren(name)).map(Extension::new).toList();
  }

  InstanceFormat asInstanceFormat() {
    List<String> extensions = List.of(text("extensions").split("\\s*,\\s*"));
    return new InstanceFormat(id(), name(), extensions, Boolean.parseBoolean(text("lossless")));
  }

  <T> T create(Class<T> type) {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException e) {
      throw new IllegalStateException(
          "The extension " + id() + " cannot start: " + e.getMessage(), e);
    }
  }
}
