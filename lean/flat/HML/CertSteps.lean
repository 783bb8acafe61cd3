module
public import HML.Certificates.CertSteps
