package org.rootgap.model.check;

import org.rootgap.model.Customer;

/**
 * A vehicle's call at a customer.
 *
 * @param load the demand served so far, with this customer's
 * @param distance driven from the depot to here
 * @param start when service starts; the vehicle waits from {@code arrival} until then
 */
public record Visit(Customer customer, double load, double distance, double arrival, double start) {
  /** When service ends. */
  public double departure() {
    return start + customer.service();
  }
}
