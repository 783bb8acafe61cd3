module
public import HML.Completeness.TruthLemma
