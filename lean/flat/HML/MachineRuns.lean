module
public import HML.Programs.MachineRuns
