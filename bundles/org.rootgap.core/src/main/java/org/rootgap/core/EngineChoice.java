package org.rootgap.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rootgap.lp.LpEngine;
import org.rootgap.lp.LpException;

/** Loads the LP engine that was asked for, or else the first by priority that loads. */
final class EngineChoice {
  private EngineChoice() {}

  static LpEngine load(Catalogue catalogue, Optional<String> asked, Consumer<String> messages)
      throws RefusalException {
    List<String> failures = new ArrayList<>();
    for (Extension extension : catalogue.engineExtensions()) {
      if (asked.isPresent() && !asked.get().equals(extension.id())) continue;
      try {
        LpEngine engine = extension.create(LpEngine.class);
        engine.newProgram().close();
        if (!failures.isEmpty())
          messages.accept(String.join(". ", failures) + ". " + extension.name() + " takes over.");
        return engine;
      } catch (LpException | IllegalStateException e) {
        failures.add(e.getMessage());
      }
    }
    if (!failures.isEmpty()) throw new RefusalException(String.join(". ", failures));
    if (asked.isEmpty()) throw new RefusalException("No LP engine is installed");
    String ids = catalogue.engines().stream().map(EngineInfo::id).collect(Collectors.joining(", "));
    throw new RefusalException("There is no LP engine " + asked.get() + "; the engines are " + ids);
  }
}
