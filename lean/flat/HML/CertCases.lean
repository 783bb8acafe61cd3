module
public import HML.Certificates.CertCases
