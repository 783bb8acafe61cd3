module
public import HML.Logic.Semantics
