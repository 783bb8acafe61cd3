module
public import HML.Certificates.CertSignature
