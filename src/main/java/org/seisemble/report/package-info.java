/**
 * Figures and the self-contained HTML page that shows them. Every value arrives in display units,
 * and every string is plain text. {@link org.seisemble.report.Report} is the way in.
 */
package org.seisemble.report;
