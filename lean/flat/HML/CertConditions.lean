module
public import HML.Certificates.CertConditions
