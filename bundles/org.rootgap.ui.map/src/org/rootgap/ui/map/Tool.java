package org.rootgap.ui.map;

import org.eclipse.swt.SWT;
import org.rootgap.model.MatrixTravel;
import org.rootgap.ui.session.Document;

/** What the left button does on the map. */
enum Tool {
  SELECT("select", 'V', SWT.CURSOR_ARROW, "Select", "Click or drag a site; drag the map to pan."),
  BOX("box", 'B', SWT.CURSOR_CROSS, "Select with a Box", "Drag a box around sites to select them."),
  CUSTOMER("customer", 'C', SWT.CURSOR_CROSS, "Add Customers", "Click the map to add a customer."),
  DEPOT("depot", 'D', SWT.CURSOR_CROSS, "Add a Depot", "Click the map to add a depot."),
  STOP(
      "stop",
      'P',
      SWT.CURSOR_HAND,
      "Edit the Plan",
      "Drag a stop onto a route's leg, or onto a depot for a new route.");

  final String icon;
  final char key;
  final int cursor;
  final String label;
  final String advice;

  Tool(String icon, char key, int cursor, String label, String advice) {
    this.icon = icon;
    this.key = key;
    this.cursor = cursor;
    this.label = label;
    this.advice = advice;
  }

  /** A matrix has no distances for a new site, and a live solve would overwrite an edited plan. */
  boolean suits(Document document) {
    return switch (this) {
      case SELECT, BOX -> true;
      case CUSTOMER, DEPOT -> !(document.instance().travel() instanceof MatrixTravel);
      case STOP -> document.runs().live().isEmpty() && !document.instance().customers().isEmpty();
    };
  }
}
