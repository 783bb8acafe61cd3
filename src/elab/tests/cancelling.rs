//! A check that would run for years ends when another thread cancels it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;

use crate::diagnostic::Code;
use crate::elab::{CheckOptions, SearchObserver, check_bytes};

/// Has another thread cancel the check as soon as a search reports any progress.
#[derive(Default)]
struct Impatient {
    cancel: Arc<AtomicBool>,
    reports: Arc<AtomicUsize>,
}

impl SearchObserver for Impatient {
    fn follow(&self, _limit: u64) -> Box<dyn FnMut(u64)> {
        let (cancel, reports) = (self.cancel.clone(), self.reports.clone());
        Box::new(move |_spent| {
            assert_eq!(reports.fetch_add(1, Ordering::Relaxed), 0, "a search went on after it was cancelled");
            thread::scope(|scope| {
                scope.spawn(|| cancel.store(true, Ordering::Relaxed));
            });
        })
    }
}

/// The error before the long search is kept, and the search itself leaves no word.
fn assert_is_cancelled(endless: &str) {
    let text = format!("sort Other prop early : Unknown\nbudget 1000000000000000\n{endless}");
    let observer = Arc::new(Impatient::default());
    let options =
        CheckOptions { cancel: Some(observer.cancel.clone()), observer: Some(observer), analyse: true, budget: None };
    let checked = check_bytes(text.as_bytes(), &options);
    assert!(checked.was_cancelled && checked.theory.is_none() && checked.analysis.is_none());
    assert_eq!(checked.diagnostics.iter().map(|found| found.code).collect::<Vec<_>>(), [Code::UnknownName]);
}

/// Declares `crowded`, which says that twenty pigeons do not fit into nineteen holes.
fn pigeons(sort: &str) -> String {
    let seat = |pigeon, hole| format!("p{pigeon}_{hole}");
    let (mut props, mut ways_out) = (Vec::new(), Vec::new());
    for pigeon in 0..20 {
        let seats: Vec<String> = (0..19).map(|hole| seat(pigeon, hole)).collect();
        ways_out.push(format!("~({})", seats.join(" \\/ ")));
        for (hole, own) in seats.iter().enumerate() {
            ways_out.extend((0..pigeon).map(|other| format!("{own} /\\ {}", seat(other, hole))));
        }
        props.extend(seats);
    }
    format!("prop {} : {sort}\nabbrev crowded := {}\n", props.join(", "), ways_out.join(" \\/ "))
}

#[test]
fn inside_pl() {
    assert_is_cancelled(&(pigeons("Other") + "theorem t : crowded by PL"));
}

#[test]
fn inside_auto() {
    assert_is_cancelled(&(pigeons("Other") + "op d : Other -> Other\ntheorem t : d#(crowded) by auto"));
}

#[test]
fn inside_refute() {
    assert_is_cancelled(&(pigeons("Other") + "refute r : crowded\nrefute s : |-[Other] top"));
}

/// Only an infinite frame is serial, transitive and irreflexive.
#[test]
fn inside_the_search_for_a_frame() {
    assert_is_cancelled(
        "op d : Other -> Other  nominal j : Other
         axiom serial : d(top)  axiom transitive : d(d(j)) -> d(j)  axiom irreflexive : j -> ~d(j)  consistent",
    );
}

#[test]
fn inside_exec() {
    assert_is_cancelled(
        "import smc  distinct const x : Var  var vs : ValStack  var mem : Mem  var a : Nat  prop gamma : Config
         functional op spin : -> Stmt
         axiom Spin : [c(spin)] gamma <-> [c(++x); c(spin)] gamma
         theorem t : <vs, set(mem, x, a)> -> [c(spin)] bot by Exec",
    );
}

#[test]
fn before_it_starts() {
    let options = CheckOptions { cancel: Some(Arc::new(AtomicBool::new(true))), ..CheckOptions::default() };
    let checked = check_bytes(b"sort S\ntheorem t : top by Taut", &options);
    assert!(checked.was_cancelled && checked.theory.is_none() && checked.theory_so_far().facts.is_empty());
}
