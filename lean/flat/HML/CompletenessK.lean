module
public import HML.Completeness.CompletenessK
