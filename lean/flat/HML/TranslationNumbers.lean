module
public import HML.Translation.TranslationNumbers
