/** The views that judge a plan: its routes and its schedule. */
package org.rootgap.ui.routes;
