module
public import HML.Completeness.Consistency
