/** Immutable routing instances and plans. Every number is in the units of the user's own data. */
package org.rootgap.model;
