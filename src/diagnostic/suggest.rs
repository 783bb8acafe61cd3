//! "Did you mean".

use super::Diagnostic;

/// Comparing costs the product of two lengths, and nobody mistypes a longer name.
const LONGEST: usize = 64;

/// How far a name is from what was written. The nearer compares as less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// Such as a Cyrillic letter for a Latin one.
    LooksTheSame,
    /// The slips of the hand that lead from one to the other, whatever the case.
    Slips(usize),
}

impl Diagnostic {
    /// Offers the nearest of the names, if one is near to `written`, which is the text at the diagnostic's place.
    pub fn suggest<'a>(self, written: &str, names: impl IntoIterator<Item = &'a str>) -> Self {
        if written.len() > LONGEST {
            return self;
        }
        let skeleton = |name: &str| unicode_security::skeleton(name).collect::<String>();
        let (folded, look, length) = (written.to_lowercase(), skeleton(written), written.chars().count());
        let likeness = |name: &str| {
            let are_ascii = written.is_ascii() && name.is_ascii();
            if !are_ascii && skeleton(name) == look {
                Likeness::LooksTheSame
            } else {
                Likeness::Slips(strsim::damerau_levenshtein(&folded, &name.to_lowercase()))
            }
        };
        let near = names.into_iter().filter(|name| *name != written && name.chars().count().abs_diff(length) <= 3);
        match near.map(|name| (likeness(name), name)).min() {
            Some((Likeness::LooksTheSame, name)) => {
                self.help(format!("did you mean `{name}`? It looks alike, but has other characters")).replace_with(name)
            }
            Some((Likeness::Slips(slips), name)) if slips <= (length + 1) / 3 => {
                self.help(format!("did you mean `{name}`?")).replace_with(name)
            }
            _ => self,
        }
    }
}
