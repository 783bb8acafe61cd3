module
public import HML.Refutation.FiniteEvaluation
