// Put solution.rs beside this file, and run: rustc --edition 2021 --test -O suite_test.rs && ./suite_test
// It has `impl Solution`, with longest_valid_parentheses(s: String).

#[allow(dead_code, unused_imports)]
mod solution {
    // LeetCode declares the struct for a solution. One that the solution declares itself hides this one.
    mod declared {
        pub struct Solution;
    }
    use self::declared::*;

    include!("solution.rs");

    pub fn answer_for_the_suite(input: String) -> i64 {
        Solution::longest_valid_parentheses(input) as i64
    }
}

fn check(name: &str, expected: i64, input: &'static str) {
    let shown = match input.len() {
        0..=80 => format!("{}, {:?}", name, input),
        length => format!("{}, {} characters", name, length),
    };
    // A test's own stack is too small for a solution that recurses once for each character.
    let thread = std::thread::Builder::new().stack_size(128 << 20);
    let solving = thread.spawn(move || solution::answer_for_the_suite(input.to_string())).unwrap();
    let actual = solving.join().unwrap_or_else(|_| panic!("{}: the solution panicked", shown));
    assert_eq!(actual, expected, "{}", shown);
}

fn placeholder() { check("placeholder", 0, ""); }
