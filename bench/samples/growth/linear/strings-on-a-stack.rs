fn longest_valid_parentheses(s: String) -> i32 {
    let (mut left, mut best) = (vec![(-1, String::new())], 0);
    for (i, c) in (0..).zip(s.chars()) {
        if c == ')' && left.last().unwrap().1 == "(" { left.pop(); } else { left.push((i, c.to_string())); }
        best = best.max(i - left.last().unwrap().0);
    }
    best
}
