fn longest_balanced_segment(s: &str) -> &str {
    let bytes = s.as_bytes();
    let mut start = 0;
    let mut best = 0;
    let mut run = vec![0; s.len() + 1];
    for i in 0..s.len() {
        if bytes[i] as char == ')' && i > run[i] && bytes[i - run[i] - 1] as char == '(' {
            run[i + 1] = run[i] + 2 + run[i - run[i] - 1];
        }
        if run[i + 1] > best {
            best = run[i + 1];
            start = i + 1 - best;
        }
    }
    &s[start..start + best]
}
