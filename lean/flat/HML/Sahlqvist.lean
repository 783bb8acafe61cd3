module
public import HML.Completeness.Sahlqvist
