module
public import HML.Soundness.Agreement
