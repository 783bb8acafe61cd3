module
public import HML.Soundness.SubstitutionLemma
