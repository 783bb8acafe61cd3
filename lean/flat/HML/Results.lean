module
public import HML.Results.Results
