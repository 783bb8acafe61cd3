module
public import HML.Completeness.Completeness
