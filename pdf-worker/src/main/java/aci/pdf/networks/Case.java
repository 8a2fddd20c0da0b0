package aci.pdf.networks;

/**
 * One node of the quadrature, given which the masts are independent.
 *
 * @param common the score of the common shadowing
 * @param weight that score's
 * @param ditherDb what to add to a level before it is rounded, which is otherwise rounded alike at all nodes
 */
record Case(Outlook outlook, double common, double weight, ServerLevel level, double ditherDb) {}
