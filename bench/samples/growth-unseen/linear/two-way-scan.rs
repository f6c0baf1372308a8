impl Solution {
    pub fn longest_valid_parentheses(s: String) -> i32 {
        fn sweep(bytes: impl Iterator<Item = u8>, opener: u8) -> i32 {
            bytes
                .scan((0i32, 0i32), |state, byte| {
                    let depth = state.0 + if byte == opener { 1 } else { -1 };
                    *state = if depth < 0 { (0, 0) } else { (depth, state.1 + 1) };
                    Some(*state)
                })
                .filter(|&(depth, _)| depth == 0)
                .map(|(_, length)| length)
                .max()
                .unwrap_or(0)
        }
        sweep(s.bytes(), b'(').max(sweep(s.bytes().rev(), b')'))
    }
}
