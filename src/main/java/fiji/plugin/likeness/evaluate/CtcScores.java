package fiji.plugin.likeness.evaluate;

/**
 * The Cell Tracking Challenge's scores, from 0 to 1.
 *
 * @param tra what is saved by correcting the result, against building the truth from nothing
 * @param det the same for the objects alone
 * @param lnk the same for the links alone
 * @param linkErrors wrong links, plus missed links between objects that the result has
 * @param divisionF1 a division is right if its mother, its frame and all its daughters are; 0 if there are none
 * @param divisions the true divisions between objects that the result has
 */
public record CtcScores(double tra, double det, double lnk, int linkErrors, double divisionF1, int divisions) {}
