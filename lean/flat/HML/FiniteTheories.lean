module
public import HML.Refutation.FiniteTheories
