package org.rootgap.model.solve;

import java.util.ArrayList;
import java.util.List;
import org.rootgap.model.Instance;

/**
 * Why an instance has no plan, and what would give it one.
 *
 * @param customers the ids of customers who cannot all be served, whoever else is; proved. Empty
 *     where no set is to blame, or none was proved in time
 * @param minimal whether it is also proved that no part of them is such a set
 * @param remedies single changes, each shown to be enough by a checked plan
 */
public record Conflict(List<String> customers, boolean minimal, List<Remedy> remedies) {
  private static final int MOST_NAMED = 12;

  /** Copies the lists. */
  public Conflict {
    customers = List.copyOf(customers);
    remedies = List.copyOf(remedies);
  }

  /**
   * One change that gives the instance a plan.
   *
   * @param change as an order, such as "Add one vehicle of type van"
   * @param changed the instance with that change
   */
  public record Remedy(String change, Instance changed) {}

  /** The conflict for a person: a sentence on the customers, if any, and one for each remedy. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (customers.size() == 1) sentences.add("Customer " + names() + " cannot be served.");
    if (customers.size() > 1) {
      String verdict = customers.size() == 2 ? "both" : "all";
      sentences.add("Customers " + names() + " cannot " + verdict + " be served.");
    }
    for (Remedy remedy : remedies) sentences.add(remedy.change() + ", and there is a plan.");
    return sentences;
  }

  private String names() {
    int left = customers.size() - MOST_NAMED;
    if (left <= 0) return String.join(", ", customers);
    return String.join(", ", customers.subList(0, MOST_NAMED)) + " and " + left + " more";
  }
}
