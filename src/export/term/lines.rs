//! Breaks a printed statement into lines for a person to read.

/// A wrapped line is no longer than this, unless one word is.
pub const LINE: usize = 100;
pub const CLAUSE_INDENT: &str = "    ";
const CONTINUATION_INDENT: &str = "      ";

/// Indented lines with as many of the clauses on each as fit. One that is too long by itself has lines of its own.
pub fn filled(clauses: Vec<&str>) -> String {
    let mut lines: Vec<String> = Vec::new();
    let mut has_room = false;
    for clause in clauses {
        match lines.last_mut() {
            Some(line) if has_room && line.chars().count() + clause.chars().count() < LINE => {
                line.extend([" ", clause])
            }
            _ => {
                let broken = broken(clause);
                has_room = broken.len() == 1;
                lines.extend(broken);
            }
        }
    }
    lines.join("\n")
}

/// Each line ends at its best space: after a sign if possible, inside the fewest parentheses, and then after the
/// loosest sign.
fn broken(clause: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let (mut indent, mut rest, mut depth) = (CLAUSE_INDENT, clause, 0);
    loop {
        let room = LINE - indent.len();
        let within_reach = |&(column, _): &(usize, Space)| column <= room;
        let mut spaces = spaces(rest, depth).peekable();
        let first = spaces.peek().map(|&(_, space)| space);
        // A line keeps a third of its length, or a break near its start would leave the rest as long as it was.
        let rank = |&(column, space): &(usize, Space)| {
            (column >= room / 3, space.after_sign.is_some(), -space.depth, space.after_sign)
        };
        let best = spaces.take_while(within_reach).max_by_key(rank).map(|(_, space)| space).or(first);
        match best.filter(|_| rest.chars().nth(room).is_some()) {
            Some(space) => {
                lines.push(format!("{indent}{}", &rest[..space.at]));
                (indent, rest, depth) = (CONTINUATION_INDENT, &rest[space.at + 1..], space.depth);
            }
            None => {
                lines.push(format!("{indent}{rest}"));
                return lines;
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Space {
    at: usize,
    depth: i32,
    /// How loosely the sign before it binds, if there is one.
    after_sign: Option<usize>,
}

/// The spaces of a text that starts inside this many parentheses, each with the number of characters before it.
fn spaces(text: &str, mut depth: i32) -> impl Iterator<Item = (usize, Space)> {
    const SIGNS: [&[&str]; 4] = [&[" /\\", " ∧"], &[" \\/", " ∨"], &[","], &[" ->", " →", " <->", " ↔"]];
    text.char_indices().enumerate().filter_map(move |(column, (at, character))| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        let after_sign = || SIGNS.iter().position(|alike| alike.iter().any(|sign| text[..at].ends_with(sign)));
        (character == ' ').then(|| (column, Space { at, depth, after_sign: after_sign() }))
    })
}

/// Cuts a line at the space after each comma and connective that stands outside all parentheses.
pub fn clauses(text: &str) -> Vec<&str> {
    let (mut clauses, mut start) = (Vec::new(), 0);
    for (_, space) in spaces(text, 0).filter(|(_, space)| space.depth == 0 && space.after_sign.is_some()) {
        clauses.push(&text[start..space.at]);
        start = space.at + 1;
    }
    clauses.push(&text[start..]);
    clauses
}
