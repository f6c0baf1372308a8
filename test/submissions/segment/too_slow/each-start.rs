fn longest_balanced_segment(s: &str) -> &str {
    let bytes = s.as_bytes();
    let mut start = 0;
    let mut best = 0;
    for i in 0..s.len() {
        let mut depth = 0;
        for j in i..s.len() {
            if bytes[j] as char == '(' {
                depth += 1;
            } else {
                depth -= 1;
            }
            if depth < 0 {
                break;
            }
            if depth == 0 && j + 1 - i > best {
                start = i;
                best = j + 1 - i;
            }
        }
    }
    &s[start..start + best]
}
