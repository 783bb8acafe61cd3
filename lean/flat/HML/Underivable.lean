module
public import HML.Refutation.Underivable
