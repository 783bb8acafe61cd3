module
public import HML.Completeness.CanonicalModel
