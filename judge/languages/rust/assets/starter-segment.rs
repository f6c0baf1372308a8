impl Solution {
    pub fn longest_balanced_segment(s: String) -> String {
        // Your code here.
        String::new()
    }
}
