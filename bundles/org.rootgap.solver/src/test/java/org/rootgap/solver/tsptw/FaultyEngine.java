package org.rootgap.solver.tsptw;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.rootgap.lp.LinearProgram;
import org.rootgap.lp.LinearProgram.Outcome;
import org.rootgap.lp.LpEngine;

/** A real engine, with the answers of one of its programs' methods spoilt. */
record FaultyEngine(LpEngine real, String method, UnaryOperator<Object> spoil) implements LpEngine {
  static LpEngine withNoisyDuals(LpEngine real, double noise, long seed) {
    Random random = new Random(seed);
    return new FaultyEngine(
        real,
        "duals",
        duals ->
            Arrays.stream((double[]) duals)
                .map(dual -> dual + noise * random.nextGaussian())
                .toArray());
  }

  /** Fails the solves that pass the test, counted from one over all its programs. */
  static LpEngine failing(LpEngine real, IntPredicate fails) {
    AtomicInteger solves = new AtomicInteger();
    return new FaultyEngine(
        real, "solve", outcome -> fails.test(solves.incrementAndGet()) ? Outcome.FAILED : outcome);
  }

  @Override
  public String id() {
    return real.id();
  }

  @Override
  public LinearProgram newProgram() {
    LinearProgram program = real.newProgram();
    return (LinearProgram)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {LinearProgram.class},
            (proxy, called, arguments) -> {
              Object answer = called.invoke(program, arguments);
              return called.getName().equals(method) ? spoil.apply(answer) : answer;
            });
  }
}
