module
public import HML.Completeness.Henkin
