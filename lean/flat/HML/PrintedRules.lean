module
public import HML.Results.PrintedRules
