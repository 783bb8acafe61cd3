module
public import HML.Programs.Reading
