module
public import HML.Refutation.FiniteValues
