/** The picture that stands in where there is nothing to show. */
package org.rootgap.render.notice;
