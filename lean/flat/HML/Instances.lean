module
public import HML.Results.Instances
