module
public import HML.Programs.MachineLaws
