/** The HTTP API and the workbench. The routes under {@code /api} are stable; these classes are not. */
package org.regelwerk.web;
