/** Travel by road, and what a bundle must give to provide it. */
package org.rootgap.model.roads;
