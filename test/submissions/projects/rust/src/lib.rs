mod solution;
mod sweep;
