/** The Gantt chart of a plan's travel, waiting and service against its time windows. */
package org.rootgap.render.schedule;
