module
public import HML.Completeness.Countable
