/** Pictures that paint themselves on a {@code Graphics2D}, and their colours. */
package org.rootgap.render;
