package org.rootgap.solver.bcp.master;

import java.util.Arrays;

/**
 * A quantity that adds up over a route's legs and visits, so that its dual only changes their
 * costs.
 */
public sealed interface Robust extends Quantity {
  /** Adds so much to the charge of all that counts towards this quantity. */
  void charge(long amount, Charges charges);

  /** The routes of one vehicle type, or of all. */
  record Routes(int vehicle) implements Robust {
    /** The routes of every type. */
    public static final Routes ALL = new Routes(-1);

    @Override
    public int of(Column column) {
      return vehicle < 0 || column.vehicle() == vehicle ? 1 : 0;
    }

    @Override
    public void charge(long amount, Charges charges) {
      for (int type = 0; type < charges.routes.length; type++) {
        if (vehicle < 0 || type == vehicle) charges.routes[type] += amount;
      }
    }
  }

  /** The visits to a customer by one vehicle type. */
  record Assignment(int customer, int vehicle) implements Robust {
    @Override
    public int of(Column column) {
      if (column.vehicle() != vehicle || !column.visited().contains(customer)) return 0;
      return (int) Arrays.stream(column.stops()).filter(stop -> stop == customer).count();
    }

    @Override
    public void charge(long amount, Charges charges) {
      charges.visits[vehicle][customer] += amount;
    }
  }

  /** The legs between two vertices, either way. The lower one may be the depot. */
  record Edge(int low, int high) implements Robust {
    @Override
    public int of(Column column) {
      if (!column.visited().contains(high)) return 0;
      int[] stops = column.stops();
      int count = 0;
      for (int place = 0; place < stops.length; place++) {
        if (stops[place] != high) continue;
        if ((place == 0 ? 0 : stops[place - 1]) == low) count++;
        if ((place == stops.length - 1 ? 0 : stops[place + 1]) == low) count++;
      }
      return count;
    }

    @Override
    public void charge(long amount, Charges charges) {
      charges.addToLeg(low, high, amount);
      charges.addToLeg(high, low, amount);
    }
  }

  /** The times that routes enter a set of customers. */
  record Entries(VertexSet customers) implements Robust {
    @Override
    public int of(Column column) {
      if (column.visited().overlap(customers) == 0) return 0;
      int count = 0;
      boolean wasInside = false;
      for (int stop : column.stops()) {
        boolean inside = customers.contains(stop);
        if (inside && !wasInside) count++;
        wasInside = inside;
      }
      return count;
    }

    @Override
    public void charge(long amount, Charges charges) {
      int[] members = customers.toArray();
      for (int from : members) {
        // Every visit is an entry, unless it comes from within.
        for (long[] visits : charges.visits) visits[from] += amount;
        for (int to : members) charges.addToLeg(from, to, -amount);
      }
    }
  }
}
