module
public import HML.Refutation.FiniteFrames
