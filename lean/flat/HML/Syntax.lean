module
public import HML.Logic.Syntax
