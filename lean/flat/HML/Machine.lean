module
public import HML.Programs.Machine
