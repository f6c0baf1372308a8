impl Solution {
    pub fn longest_valid_parentheses(s: String) -> i32 {
        let chars: Vec<char> = s.chars().collect();
        let mut runs = std::collections::HashMap::<usize, usize>::new();
        for (i, &ch) in chars.iter().enumerate() {
            let inner = runs.get(&i).copied().unwrap_or(0);
            if ch == ')' && i > inner && chars[i - inner - 1] == '(' {
                let before = runs.get(&(i - inner - 1)).copied().unwrap_or(0);
                runs.insert(i + 1, before + inner + 2);
            }
        }
        runs.values().copied().max().unwrap_or(0) as i32
    }
}
