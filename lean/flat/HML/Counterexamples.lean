module
public import HML.Results.Counterexamples
