module
public import HML.Completeness.PureEquivalents
