module
public import HML.Programs.Arithmetic
