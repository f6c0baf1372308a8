fn longest_valid_parentheses(s: String) -> i32 {
    let mut chars: Vec<char> = s.chars().collect();
    let (mut left, mut best) = (vec![(-1, ')')], 0);
    for i in 0..chars.len() as i32 {
        let c = chars.remove(0);
        if c == ')' && left[left.len() - 1].1 == '(' { left.pop(); } else { left.push((i, c)); }
        best = best.max(i - left[left.len() - 1].0);
    }
    best
}
