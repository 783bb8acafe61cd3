module
public import HML.Logic.Symbols
