module
public import HML.Certificates.CertBinders
