module
public import HML.Translation.Translation
