use super::sweep::run;

pub fn longest_valid_parentheses(s: String) -> i32 {
    run(s.bytes(), b'(').max(run(s.bytes().rev(), b')'))
}
