module
public import HML.Refutation.FiniteChecks
