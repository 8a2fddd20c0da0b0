package aci.pdf.singlecell.geometry;

/** {@code count} equal interferers in one place. */
public record Site(double distance, double x, double y, double gainNp, int count) {}
