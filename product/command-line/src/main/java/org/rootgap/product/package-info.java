/** The command line as it is installed. */
package org.rootgap.product;
