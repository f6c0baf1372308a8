fn longest_valid_parentheses(s: String) -> i32 {
    let (mut left, mut best) = (std::collections::BTreeSet::from([(-1, ')')]), 0);
    for (i, c) in (0..).zip(s.chars()) {
        let top = *left.iter().next_back().unwrap();
        if c == ')' && top.1 == '(' { left.remove(&top); } else { left.insert((i, c)); }
        best = best.max(i - left.iter().next_back().unwrap().0);
    }
    best
}
