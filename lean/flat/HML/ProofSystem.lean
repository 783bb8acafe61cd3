module
public import HML.Logic.ProofSystem
