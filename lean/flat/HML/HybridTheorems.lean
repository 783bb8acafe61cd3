module
public import HML.Derivations.HybridTheorems
