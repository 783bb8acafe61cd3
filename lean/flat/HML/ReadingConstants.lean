module
public import HML.Programs.ReadingConstants
