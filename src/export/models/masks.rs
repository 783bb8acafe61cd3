//! Sets of worlds as numbers. A sparse or long set is written in pieces, so that its text grows
//! with its members and not with the model.

use crate::theory::World;

/// A piece ends at a longer run of zeros than this.
const LONGEST_GAP: World = 48;
const PIECE_BITS: World = 256;

/// The mask of these worlds, which are ascending, as an argument.
pub fn mask(worlds: &[World]) -> String {
    let mut pieces = Vec::new();
    let mut rest = worlds;
    while let Some(&first) = rest.first() {
        let offset = if first <= LONGEST_GAP { 0 } else { first };
        let continues = |pair: &&[World]| pair[1] - pair[0] <= LONGEST_GAP && pair[1] - offset < PIECE_BITS;
        let (piece, later) = rest.split_at(1 + rest.windows(2).take_while(continues).count());
        let digits = literal(piece.iter().map(|world| world - offset));
        pieces.push(if offset == 0 { digits } else { format!("(mask_shift {digits} {offset})") });
        rest = later;
    }
    union(&pieces)
}

fn literal(bits: impl Iterator<Item = World>) -> String {
    let mut digits = [0; PIECE_BITS as usize / 4];
    bits.for_each(|bit| digits[bit as usize / 4] |= 1 << (bit % 4));
    let significant = digits.iter().rev().skip_while(|&&digit| digit == 0);
    "0x".chars().chain(significant.filter_map(|&digit| char::from_digit(digit, 16))).collect()
}

fn union(pieces: &[String]) -> String {
    match pieces {
        [] => "0".to_owned(),
        [only] => only.clone(),
        _ => {
            let (left, right) = pieces.split_at(pieces.len() / 2);
            format!("(mask_union {} {})", union(left), union(right))
        }
    }
}

#[test]
fn long_and_sparse_sets_are_cut_into_pieces() {
    assert_eq!(mask(&[]), "0");
    assert_eq!(mask(&[0, 1, 8]), "0x103");
    assert_eq!(mask(&[2, 100_000, 100_004]), "(mask_union 0x4 (mask_shift 0x11 100000))");
    assert_eq!(mask(&Vec::from_iter(0..257)), format!("(mask_union 0x{} (mask_shift 0x1 256))", "f".repeat(64)));
}
