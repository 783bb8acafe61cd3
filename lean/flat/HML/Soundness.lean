module
public import HML.Soundness.Soundness
