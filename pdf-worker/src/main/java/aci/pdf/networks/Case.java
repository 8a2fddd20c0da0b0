package aci.pdf.networks;

/**
 * One node of the quadrature, given which the masts are independent.
 *
 * @param common the score of the common shadowing
 * @param weight that score's
 */
record Case(Outlook outlook, double common, double weight, ServerLevel level) {}
