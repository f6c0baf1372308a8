// Quadratic only where many "(" are never closed: it takes them off the front of a vector, one by one.
impl Solution {
    pub fn longest_valid_parentheses(s: String) -> i32 {
        let (mut open, mut walls) = (Vec::new(), vec![-1]);
        for (i, c) in s.bytes().enumerate() {
            if c == b'(' {
                open.push(i as i32);
            } else if open.pop().is_none() {
                walls.push(i as i32);
            }
        }
        while !open.is_empty() {
            walls.push(open.remove(0));
        }
        walls.push(s.len() as i32);
        walls.windows(2).map(|pair| pair[1] - pair[0] - 1).max().unwrap()
    }
}
