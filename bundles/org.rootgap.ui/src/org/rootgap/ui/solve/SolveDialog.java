package org.rootgap.ui.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Clusters;
import org.rootgap.core.EngineInfo;
import org.rootgap.core.SolverInfo;
import org.rootgap.model.Instance;
import org.rootgap.model.Problem;
import org.rootgap.model.solve.SolveOptions.Flag;
import org.rootgap.ui.chooser.FileChooser;
import org.rootgap.ui.text.Typed;
import org.rootgap.ui.widgets.Controls;
import org.rootgap.ui.widgets.Form;
import org.rootgap.ui.widgets.FormDialog;

/** Asks how to solve. Its solvers, cut families and engines are the ones that are installed. */
final class SolveDialog extends FormDialog<SolveSettings> {
  private final boolean routing;
  private final List<SolverInfo> solvers;
  private final List<EngineInfo> engines = Catalogue.installed().engines();
  private final SolveSettings before;
  private final List<Button> families = new ArrayList<>();
  private Composite cuts;

  SolveDialog(Problem problem, SolveSettings before) {
    super("Solve", "Solve");
    routing = problem instanceof Instance;
    solvers = routing ? Catalogue.installed().solvers() : Catalogue.installed().partitionSolvers();
    this.before = before;
  }

  @Override
  protected Supplier<SolveSettings> build(Form form) {
    Combo solver =
        choice(form, "&Solver", solvers, SolverInfo::name, SolverInfo::id, before.solver());
    Supplier<Double> seconds =
        checked(
            form.text("&Time limit (s)", Typed.text(before.seconds()), "No limit"),
            SolveDialog::seconds);
    String percent = before.gapPercent() == 0 ? "" : Typed.text(before.gapPercent());
    Supplier<Double> gap =
        checked(
            form.text("Target &gap (%)", percent, "None: prove the plan optimal"),
            SolveDialog::gap);
    Combo engine =
        choice(form, "&LP engine", engines, EngineInfo::name, EngineInfo::id, before.engine());
    Supplier<Optional<Path>> cluster =
        new Clusters(Catalogue.installed()).isInstalled() ? clusterField(form) : Optional::empty;
    Composite search = form.group("Search", 1);
    List<Button> flags =
        List.of(
            flag(search, Flag.ROOT_ONLY, "Stop at the root: neither enumerate nor branch"),
            routing
                ? flag(search, Flag.NO_DP, "No dynamic programming for single tours")
                : flag(search, Flag.WARM_START, "Warm start for the multipliers of new cuts"));
    cuts = form.group("Cut families", 1);
    listFamilies(chosen(solver, solvers), before.cuts());
    solver.addListener(
        SWT.Selection, event -> listFamilies(chosen(solver, solvers), Optional.empty()));
    return () ->
        new SolveSettings(
            chosen(solver, solvers).map(SolverInfo::id),
            chosen(engine, engines).map(EngineInfo::id),
            seconds.get(),
            gap.get(),
            tickedFamilies(),
            ticked(flags, Flag.class),
            cluster.get());
  }

  private Supplier<Optional<Path>> clusterField(Form form) {
    Composite row = form.group("&Cluster file", 2);
    Text file = new Text(row, SWT.BORDER | SWT.SINGLE);
    file.setText(before.cluster().map(Path::toString).orElse(""));
    file.setMessage("None: this machine alone");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(40, SWT.DEFAULT)
        .applyTo(file);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("Browse…");
    browse.addListener(
        SWT.Selection,
        event ->
            FileChooser.get()
                .toRead("Cluster File", false)
                .forEach(path -> file.setText(path.toString())));
    return checked(file, SolveDialog::clusterFile);
  }

  private static Optional<Path> clusterFile(String text) {
    if (text.isBlank()) return Optional.empty();
    Path file = Path.of(text.strip());
    if (!Files.isRegularFile(file))
      throw new IllegalArgumentException(
          "There is no such cluster file. \"rootgap cluster FILE\" writes one");
    return Optional.of(file);
  }

  private void listFamilies(Optional<SolverInfo> solver, Optional<Set<String>> ticked) {
    Stream.of(cuts.getChildren()).forEach(Control::dispose);
    families.clear();
    List<SolverInfo.CutFamily> offered = solver.map(SolverInfo::cutFamilies).orElse(List.of());
    if (offered.isEmpty()) {
      Controls.hint(
          cuts, solver.isEmpty() ? "Choose a solver to pick its cuts." : "This solver has none.");
    } else {
      Button automatic = new Button(cuts, SWT.CHECK);
      automatic.setText("Let the solver choose");
      automatic.setSelection(ticked.isEmpty());
      automatic.addListener(
          SWT.Selection,
          event -> families.forEach(box -> box.setEnabled(!automatic.getSelection())));
    }
    for (SolverInfo.CutFamily family : offered) {
      Button box =
          box(cuts, family.name(), family.id(), ticked.orElse(Set.of()).contains(family.id()));
      box.setEnabled(ticked.isPresent());
      families.add(box);
    }
    revise();
  }

  private Optional<Set<String>> tickedFamilies() {
    if (families.stream().noneMatch(Button::getEnabled)) return Optional.empty();
    return Optional.of(ticked(families, String.class));
  }

  private Button flag(Composite parent, Flag flag, String label) {
    return box(parent, label, flag, before.flags().contains(flag));
  }

  private static Button box(Composite parent, String label, Object value, boolean ticked) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    box.setData(value);
    box.setSelection(ticked);
    return box;
  }

  private static <T> Set<T> ticked(List<Button> boxes, Class<T> type) {
    return boxes.stream()
        .filter(Button::getSelection)
        .map(box -> type.cast(box.getData()))
        .collect(Collectors.toSet());
  }

  private static <T> Combo choice(
      Form form,
      String label,
      List<T> options,
      Function<T, String> name,
      Function<T, String> id,
      Optional<String> chosen) {
    int index = chosen.map(options.stream().map(id).toList()::indexOf).orElse(-1);
    return form.choice(
        label,
        Stream.concat(Stream.of("Automatic"), options.stream().map(name)).toList(),
        index + 1);
  }

  private static <T> Optional<T> chosen(Combo combo, List<T> options) {
    int index = combo.getSelectionIndex() - 1;
    return index < 0 ? Optional.empty() : Optional.of(options.get(index));
  }

  private static double seconds(String text) {
    double seconds = Typed.limit("The time limit", text);
    if (seconds < 0) throw new IllegalArgumentException("The time limit cannot be negative");
    return seconds;
  }

  private static double gap(String text) {
    double percent = text.isBlank() ? 0 : Typed.number("The target gap", text.replace("%", ""));
    if (percent < 0 || percent > 100) {
      throw new IllegalArgumentException("The target gap must be between 0 and 100%");
    }
    return percent;
  }
}
