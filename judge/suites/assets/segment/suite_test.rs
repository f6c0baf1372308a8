// Put solution.rs beside this file, and run: rustc --edition 2021 --test -O suite_test.rs && ./suite_test
// It has `impl Solution`, with longest_balanced_segment(s: String).
// It returns the segment as a string. Any of several equally long segments is right.

#[allow(dead_code, unused_imports)]
mod solution {
    // LeetCode declares the struct for a solution. One that the solution declares itself hides this one.
    mod declared {
        pub struct Solution;
    }
    use self::declared::*;

    include!("solution.rs");

    pub fn answer_for_the_suite(input: String) -> String {
        Solution::longest_balanced_segment(input).to_string()
    }
}

fn check(name: &str, expected: usize, input: &'static str) {
    let shown = match input.len() {
        0..=80 => format!("{}, {:?}", name, input),
        length => format!("{}, {} characters", name, length),
    };
    // A test's own stack is too small for a solution that recurses once for each character.
    let thread = std::thread::Builder::new().stack_size(128 << 20);
    let solving = thread.spawn(move || solution::answer_for_the_suite(input.to_string())).unwrap();
    let actual = solving.join().unwrap_or_else(|_| panic!("{}: the solution panicked", shown));
    let depth = actual.bytes().try_fold(0usize, |depth, byte| match byte {
        b'(' => Some(depth + 1),
        _ => depth.checked_sub(1),
    });
    assert!(input.contains(&actual), "{}: the answer does not stand in the input", shown);
    assert!(depth == Some(0), "{}: the answer is not balanced", shown);
    assert_eq!(actual.len(), expected, "{}: the answer's length", shown);
}

fn placeholder() { check("placeholder", 0, ""); }
