/** What the polyhedral study behind the rank-1 cuts reports. */
package org.rootgap.model.study;
