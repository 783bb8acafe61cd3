module
public import HML.Certificates.CertReplacement
