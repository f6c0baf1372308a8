use std::collections::BTreeMap;

fn longest_valid_parentheses(s: String) -> i32 {
    let mut runs: BTreeMap<String, Box<Vec<i32>>> = BTreeMap::new();
    let bytes = s.as_bytes();
    let mut best = 0;
    for i in 0..bytes.len() as i32 {
        let at = |k: i32| runs.get(&format!("at {k}")).map_or(0, |run| run[0]);
        let mate = i - at(i - 1) - 1;
        let closes = bytes[i as usize] == b')' && mate >= 0 && bytes[mate as usize] == b'(';
        let here = if closes { at(i - 1) + 2 + at(mate - 1) } else { 0 };
        runs.insert(format!("at {i}"), Box::new(vec![here; 8]));
        best = best.max(here);
    }
    best
}
