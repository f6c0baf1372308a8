//! Runs a Rust function. It is a library, compiled once.
mod protocol;

use protocol::{_exit, forked, reply};
use std::fmt::Debug;
use std::io::{self, BufRead};
use std::os::raw::{c_int, c_long};
use std::time::Instant;

extern "Rust" {
    /// Written by the judge beside the entry, where private modules cannot hide it.
    fn lbs_call(s: String, report: &mut dyn FnMut(&dyn Debug));
}

extern "C" {
    fn getrusage(who: c_int, usage: *mut [c_long; 18]) -> c_int;
    fn getpagesize() -> c_int;
}

/// The place of `ru_minflt` in `struct rusage`.
const MINOR_FAULTS: usize = 8;
static mut MEASURES_SPACE: bool = false;
static mut PAGES_BEFORE: c_long = 0;

unsafe fn pages_touched() -> c_long {
    let mut usage = [0; 18];
    if MEASURES_SPACE {
        getrusage(0, &mut usage);
    }
    usage[MINOR_FAULTS]
}

/// Making the argument is not the entry's space. Its frame is, so that must not be part of this one.
pub fn call<A, R>(argument: A, entry: impl FnOnce(A) -> R) -> R {
    #[inline(never)]
    fn apart<A, R>(argument: A, entry: impl FnOnce(A) -> R) -> R {
        entry(argument)
    }
    unsafe { PAGES_BEFORE = pages_touched() };
    apart(argument, entry)
}

/// The brackets of a tree, from its `Debug` text: each group with two items is a node.
fn printed_tree(shown: &str) -> Option<String> {
    let (mut printed, mut groups) = (Vec::new(), Vec::new());
    for c in shown.chars() {
        match c {
            '(' | '{' => {
                groups.push(printed.len());
                printed.push(' ');
            }
            ',' if std::mem::replace(&mut printed[*groups.last()?], '(') == ' ' => printed.push(')'),
            ',' => return None,
            ')' | '}' => drop(groups.pop()),
            _ => {}
        }
    }
    Some(printed.into_iter().filter(|&c| c != ' ').collect())
}

/// A result that is no integer, as the flat list of integers and bracket strings that the protocol's D reply holds.
/// `Debug` is all that every type has, so it is read from that text.
fn leaves(shown: &str) -> Option<Vec<String>> {
    let (mut found, mut letters) = (Vec::new(), String::new());
    // Every other piece is inside quotes.
    for (i, piece) in shown.split(|c| c == '"' || c == '\'').enumerate() {
        if i % 2 == 0 {
            let words = piece.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '_');
            found.extend(words.filter(|word| word.parse::<i64>().is_ok()).map(String::from));
        } else if !piece.bytes().all(|c| c == b'(' || c == b')') {
            return None;
        } else if piece.len() == 1 && shown.starts_with('[') {
            letters += piece;
        } else {
            found.push(format!("{:?}", piece));
        }
    }
    let is_float = shown.contains('.') && !shown.contains("..");
    if found.len() > 4 || is_float || shown == "true" || shown == "false" || shown == "()" {
        return None;
    }
    if found.is_empty() && shown != "None" {
        found.push(format!("{:?}", if shown.starts_with('[') { letters } else { printed_tree(shown)? }));
    }
    Some(found)
}

unsafe fn answer(nonce: &str, s: String) {
    let start = Instant::now();
    // The result may borrow from the input, so it is looked at while that lives.
    lbs_call(s, &mut |value| {
        let ns = start.elapsed().as_nanos();
        // Some kernels count nothing.
        if PAGES_BEFORE > 0 {
            let bytes = (pages_touched() - PAGES_BEFORE) * getpagesize() as c_long;
            reply(nonce, 'B', &bytes.to_string());
        }
        let shown = format!("{:?}", value);
        let is_integer = shown.parse::<i128>().is_ok();
        if let Some(found) = leaves(&shown).filter(|_| !is_integer) {
            reply(nonce, 'D', &format!("[{}]", found.join(",")));
        }
        reply(nonce, if is_integer { 'A' } else { 'V' }, &format!("{} {:.1000}", ns, shown));
    });
}

pub fn serve() {
    let mut lines = io::stdin().lock().lines().map(Result::unwrap);
    let nonce = lines.next().unwrap();
    reply(&nonce, 'S', "");
    reply(&nonce, 'R', "");
    unsafe {
        MEASURES_SPACE = std::env::var_os("LBS_METER").is_some();
        for s in lines {
            if !MEASURES_SPACE {
                answer(&nonce, s);
            } else if forked(&nonce) {
                // A copy of its own, so that writing to the input touches no new page.
                answer(&nonce, s.clone());
                _exit(0);
            }
        }
    }
}
