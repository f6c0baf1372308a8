impl Solution {
    pub fn longest_valid_parentheses(s: String) -> i32 {
        let bytes = s.as_bytes();
        let mut starting = vec![0usize; bytes.len() + 1];
        for i in (0..bytes.len()).rev() {
            if bytes[i] != b'(' {
                continue;
            }
            let mut depth = 0i32;
            let closer = bytes[i..].iter().position(|&byte| {
                depth += if byte == b'(' { 1 } else { -1 };
                depth == 0
            });
            if let Some(offset) = closer {
                starting[i] = offset + 1 + starting[i + offset + 1];
            }
        }
        starting.into_iter().max().unwrap_or(0) as i32
    }
}
