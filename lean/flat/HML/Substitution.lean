module
public import HML.Logic.Substitution
