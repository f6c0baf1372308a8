pub fn of(c: u8, opener: u8) -> i32 { if c == opener { 1 } else { -1 } }
