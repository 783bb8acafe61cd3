module
public import HML.Completeness.Witnesses
