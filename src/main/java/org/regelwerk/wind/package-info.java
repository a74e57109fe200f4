/** German onshore wind: the levelised cost by site quality, and the share of projects that can bid under a ceiling. */
package org.regelwerk.wind;
