fn sweep(bytes: impl Iterator<Item = u8>, opener: u8) -> i32 {
    let step = |(depth, run, best): (i32, i32, i32), c| match depth + if c == opener { 1 } else { -1 } {
        -1 => (0, 0, best),
        0 => (0, run + 1, best.max(run + 1)),
        depth => (depth, run + 1, best),
    };
    bytes.fold((0, 0, 0), step).2
}

impl Solution {
    pub fn longest_valid_parentheses(s: String) -> i32 {
        let all: Vec<char> = s.chars().collect();
        sweep(all.iter().map(|&c| c as u8), b'(').max(sweep(all.iter().rev().map(|&c| c as u8), b')'))
    }
}
