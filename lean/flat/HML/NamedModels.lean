module
public import HML.Completeness.NamedModels
