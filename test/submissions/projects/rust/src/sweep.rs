mod step;

pub fn run(text: impl Iterator<Item = u8>, opener: u8) -> i32 {
    let (mut depth, mut length, mut best) = (0, 0, 0);
    for c in text {
        depth += step::of(c, opener);
        length += 1;
        if depth < 0 { depth = 0; length = 0; }
        if depth == 0 { best = best.max(length); }
    }
    best
}
