module
public import HML.Certificates.CertFrames
