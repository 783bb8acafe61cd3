module
public import HML.Results.Incompleteness
