module
public import HML.Certificates.CertAssumptions
