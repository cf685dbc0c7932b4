package org.rootgap.render.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rootgap.model.exchange.Trace;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.render.Figures;
import org.rootgap.render.Picture;
import org.rootgap.render.Theme;
import org.rootgap.render.internal.Pen;
import org.rootgap.render.notice.Notice;

/**
 * The root gap as a ladder. The first bar is the gap that the relaxation left; each bar below shows
 * in colour what one more step closed, and in grey what was still open.
 *
 * @param bestCost what the gaps are measured from; without it only the bounds can be shown
 */
public record Ladder(List<Rung> rungs, OptionalDouble bestCost) implements Picture {
  private static final String SEARCH = "After the root";
  private static final double EDGE = 10;
  private static final double HEADING = 28;

  /** A step, and the bound that it and all before it gave. */
  public record Rung(String label, double bound) {}

  /** Copies the rungs that have a finite bound. */
  public Ladder {
    rungs = rungs.stream().filter(rung -> Double.isFinite(rung.bound())).toList();
  }

  /**
   * The ladder of a run. Rounds of different families alternate, so each family is credited with
   * the sum of its own rounds' gains.
   */
  public static Ladder of(Trace trace) {
    List<String> families = Families.of(trace);
    double[] gains = new double[families.size()];
    OptionalDouble best = OptionalDouble.empty();
    double relaxed = Double.NaN;
    double last = Double.NaN;
    boolean rootEnded = false;
    for (Trace.Entry entry : trace.entries()) {
      if (entry.event() instanceof SolveEvent.PlanFound found) {
        best = OptionalDouble.of(found.cost());
      } else if (entry.event() instanceof SolveEvent.BoundRaised raised) {
        last = raised.bound();
      } else if (entry.event() instanceof SolveEvent.CutRound round) {
        gains[families.indexOf(round.family())] +=
            Math.max(0, round.boundAfter() - round.boundBefore());
      } else if (entry.event() instanceof SolveEvent.Reached reached) {
        if (reached.stage() == SolveEvent.Stage.RELAXED) relaxed = reached.bound();
        else rootEnded = true;
      }
    }
    double cap = best.orElse(Double.POSITIVE_INFINITY);
    double bound = Math.min(cap, relaxed);
    List<Rung> rungs = new ArrayList<>(List.of(new Rung("Before any cut", bound)));
    for (int family = 0; family < gains.length; family++) {
      bound = Math.min(cap, bound + gains[family]);
      rungs.add(new Rung(Families.name(families.get(family)), bound));
    }
    if (rootEnded && Figures.gapPercent(last, bound) >= Figures.LEAST_GAP)
      rungs.add(new Rung(SEARCH, last));
    return new Ladder(rungs, best);
  }

  @Override
  public void paint(Graphics2D graphics, double width, double height, Theme theme) {
    Pen pen = new Pen(graphics, theme);
    pen.text("Root gap", EDGE, 13, Pen.STRONG, theme.ink(), Pen.Align.LEFT);
    if (rungs.isEmpty()) {
      new Notice("The ladder starts once a relaxation has been solved.")
          .paint(graphics, width, height, theme);
      return;
    }
    String column = bestCost.isPresent() ? "gap left" : "bound";
    pen.text(column, width - EDGE, 13, Pen.SMALL, theme.faint(), Pen.Align.RIGHT);
    double row = rowHeight(height);
    for (int index = 0; index < rungs.size(); index++) {
      paintRung(pen, index, HEADING + index * row, width - 2 * EDGE, row);
    }
  }

  @Override
  public Optional<String> tipAt(double x, double y, double width, double height) {
    int index = (int) Math.floor((y - HEADING) / rowHeight(height));
    if (index < 0 || index >= rungs.size()) return Optional.empty();
    Rung rung = rungs.get(index);
    String tip = rung.label() + "\nBound " + Figures.bound(rung.bound());
    if (bestCost.isPresent()) {
      tip += "\n" + remainder(rung) + " below the plan of " + Figures.amount(top());
      if (index > 0) tip += "\nClosed " + closed(index) + " of the first gap";
    }
    return Optional.of(tip);
  }

  private double rowHeight(double height) {
    return Math.max(20, Math.min(46, (height - HEADING - 4) / Math.max(1, rungs.size())));
  }

  private void paintRung(Pen pen, int index, double top, double width, double height) {
    Theme theme = pen.theme();
    Rung rung = rungs.get(index);
    String remainder = remainder(rung);
    double room = width - Pen.width(remainder, Pen.STRONG) - 6;
    String label = Pen.shorten(rung.label(), Pen.SMALL, room);
    pen.text(label, EDGE, top + 6, Pen.SMALL, theme.ink(), Pen.Align.LEFT);
    pen.text(remainder, EDGE + width, top + 6, Pen.STRONG, theme.ink(), Pen.Align.RIGHT);

    double barTop = top + 14;
    double thickness = Math.max(3, Math.min(15, height - 20));
    double from = EDGE + width * share(Math.max(0, index - 1));
    double to = EDGE + width * share(index);
    pen.fill(Pen.box(EDGE, barTop, width, thickness), theme.tint(theme.ink(), 0.05));
    pen.fill(Pen.box(to, barTop, EDGE + width - to, thickness), theme.tint(theme.ink(), 0.27));
    if (index == 0) return;
    Color colour = rung.label().equals(SEARCH) ? theme.accent() : Families.colour(index - 1, theme);
    pen.fill(Pen.box(Math.min(from, to), barTop, Math.abs(to - from), thickness), colour);
    if (bestCost.isEmpty() || thickness < 11) return;
    String note = "closed " + closed(index);
    double needed = Pen.width(note, Pen.SMALL) + 8;
    double middle = barTop + thickness / 2;
    if (to - from >= needed) {
      pen.text(note, to - 4, middle, Pen.SMALL, Pen.legibleOn(colour), Pen.Align.RIGHT);
    } else if (from - EDGE >= needed) {
      pen.text(note, Math.min(from, to) - 4, middle, Pen.SMALL, theme.faint(), Pen.Align.RIGHT);
    } else {
      pen.text(note, Math.max(from, to) + 4, middle, Pen.SMALL, theme.ink(), Pen.Align.LEFT);
    }
  }

  private String remainder(Rung rung) {
    if (bestCost.isEmpty()) return Figures.bound(rung.bound());
    return Figures.gap(Figures.gapPercent(top(), rung.bound()));
  }

  private String closed(int index) {
    double percent = 100 * Math.max(0, share(index) - share(index - 1));
    boolean allButSome = percent > 99 && share(index) < 1;
    return percent > 0 && percent < 1 ? "<1%" : (allButSome ? 99 : Math.round(percent)) + "%";
  }

  /** How much of the first gap is closed at a rung. */
  private double share(int index) {
    double first = rungs.get(0).bound();
    if (Figures.gapPercent(top(), first) == 0) return 1;
    return Math.max(0, Math.min(1, (rungs.get(index).bound() - first) / (top() - first)));
  }

  private double top() {
    return bestCost.orElseGet(() -> rungs.stream().mapToDouble(Rung::bound).max().orElseThrow());
  }
}
