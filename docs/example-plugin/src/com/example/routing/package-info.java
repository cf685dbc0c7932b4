/** An example of a plug-in: one exporter and one solver. */
package com.example.routing;
