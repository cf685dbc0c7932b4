/** The view that sets runs side by side, and what their bounds prove about one another. */
package org.rootgap.ui.runs;
