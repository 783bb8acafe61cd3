module
public import HML.Completeness.Canonicity
