fn longest_valid_parentheses(s: String) -> i32 {
    let chars: Vec<char> = s.chars().collect();
    let mut left: Vec<i64> = vec![-1];
    for (i, &c) in chars.iter().enumerate() {
        let top = left[left.len() - 1];
        if c == ')' && top >= 0 && chars[top as usize] == '(' { left.pop(); } else { left.push(i as i64); }
    }
    left.push(chars.len() as i64);
    left.windows(2).map(|pair| pair[1] - pair[0] - 1).max().unwrap() as i32
}
