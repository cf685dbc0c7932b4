package org.rootgap.solver.tsptw.dp;

import java.util.Arrays;

/**
 * A heap of labels that gives the one with the greatest time first, and among those the cheapest.
 */
final class LabelHeap {
  private long[] times = new long[1024];
  private long[] costs = new long[1024];
  private long[] payloads = new long[1024];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  long topTime() {
    return times[0];
  }

  long topCost() {
    return costs[0];
  }

  long topPayload() {
    return payloads[0];
  }

  void push(long time, long cost, long payload) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
      payloads = Arrays.copyOf(payloads, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && comesAfter((hole - 1) / 2, time, cost)) {
      move((hole - 1) / 2, hole);
      hole = (hole - 1) / 2;
    }
    times[hole] = time;
    costs[hole] = cost;
    payloads[hole] = payload;
  }

  void pop() {
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && comesAfter(child, times[child + 1], costs[child + 1])) child++;
      if (!comesAfter(size, times[child], costs[child])) break;
      move(child, hole);
      hole = child;
    }
    move(size, hole);
  }

  private boolean comesAfter(int place, long time, long cost) {
    return times[place] < time || times[place] == time && costs[place] > cost;
  }

  private void move(int from, int to) {
    times[to] = times[from];
    costs[to] = costs[from];
    payloads[to] = payloads[from];
  }
}
