//! Sets of worlds as numbers, with a bit for each world. A sparse or long set is written in pieces, so that its text
//! grows with its members and not with the model.

use crate::export::term::Term;
use crate::theory::World;

/// A piece ends at a longer run of zeros than this.
const LONGEST_GAP: World = 48;
const PIECE_BITS: World = 256;

/// The mask of these worlds, which are ascending.
pub fn mask(worlds: &[World]) -> Term {
    let mut pieces = Vec::new();
    let mut rest = worlds;
    while let Some(&first) = rest.first() {
        let offset = if first <= LONGEST_GAP { 0 } else { first };
        let continues = |pair: &&[World]| pair[1] - pair[0] <= LONGEST_GAP && pair[1] - offset < PIECE_BITS;
        let (piece, later) = rest.split_at(1 + rest.windows(2).take_while(continues).count());
        let digits = literal(piece.iter().map(|world| world - offset));
        pieces.push(if offset == 0 { digits } else { Term::call("mask_shift", [digits, Term::number(offset)]) });
        rest = later;
    }
    union(&pieces)
}

/// In hexadecimal. There is at least one bit.
fn literal(bits: impl Iterator<Item = World>) -> Term {
    let mut digits = [0; PIECE_BITS as usize / 4];
    for bit in bits {
        digits[bit as usize / 4] |= 1 << (bit % 4);
    }
    let significant = digits.iter().rev().skip_while(|&&digit| digit == 0);
    let hexadecimal: String = significant.filter_map(|&digit| char::from_digit(digit, 16)).collect();
    Term::number(format!("0x{hexadecimal}"))
}

fn union(pieces: &[Term]) -> Term {
    match pieces {
        [] => Term::number(0),
        [only] => only.clone(),
        _ => {
            let (left, right) = pieces.split_at(pieces.len() / 2);
            Term::call("mask_union", [union(left), union(right)])
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::Target;
    use crate::export::term::TermPrinter;

    #[test]
    fn long_and_sparse_sets_are_cut_into_pieces() {
        let mask = |worlds: &[World]| TermPrinter::new(Target::Coq).term(&mask(worlds));
        assert_eq!(mask(&[]), "0");
        assert_eq!(mask(&[0, 1, 8]), "0x103");
        assert_eq!(mask(&[2, 100_000, 100_004]), "mask_union 0x4 (mask_shift 0x11 100000)");
        assert_eq!(mask(&Vec::from_iter(0..257)), format!("mask_union 0x{} (mask_shift 0x1 256)", "f".repeat(64)));
    }
}
