//! The root of a function inside a bracket.

/// The root between `low` and `high`, each given with the function's value there, to a relative 1e-10 of the larger end.
///
/// The values must not have the same sign. The function may jump. This is Chandrupatla's method: an inverse parabola
/// through the last three points where that is monotonic, and otherwise bisection.
pub(crate) fn between(f: &mut dyn FnMut(f64) -> f64, low: (f64, f64), high: (f64, f64)) -> f64 {
    within(f, low, high, 1e-10 * low.0.abs().max(high.0.abs()))
}

/// The same, until the bracket is at most twice `tolerance` wide.
pub(crate) fn within(f: &mut dyn FnMut(f64) -> f64, low: (f64, f64), high: (f64, f64), tolerance: f64) -> f64 {
    // `a` is the newest point, `b` the other end of the bracket, and `c` the point that `a` replaced.
    let (mut a, mut b) = (low, high);
    if a.1 == 0.0 || a.0 >= b.0 {
        return a.0;
    }
    let mut share = (a.1 / (a.1 - b.1)).clamp(0.1, 0.9);
    // From the twelfth on, every other step bisects, so these always suffice.
    for step in 0..90 {
        let least = tolerance / (b.0 - a.0).abs();
        if a.1 == 0.0 || b.1 == 0.0 || least >= 0.5 {
            break;
        }
        let x = a.0 + share.max(least).min(1.0 - least) * (b.0 - a.0);
        let next = (x, f(x));
        let c = if (next.1 > 0.0) == (a.1 > 0.0) { a } else { std::mem::replace(&mut b, a) };
        a = next;
        let (along, up) = ((a.0 - b.0) / (c.0 - b.0), (a.1 - b.1) / (c.1 - b.1));
        share = if up * up < along && (1.0 - up) * (1.0 - up) < 1.0 - along && (step < 12 || step % 2 == 0) {
            a.1 / (c.1 - b.1) * ((c.0 - a.0) / (b.0 - a.0) * b.1 / (c.1 - a.1) - c.1 / (b.1 - a.1))
        } else {
            0.5
        };
    }
    if a.1.abs() < b.1.abs() { a.0 } else { b.0 }
}

#[test]
fn finds_smooth_roots_quickly_and_awkward_ones_surely() {
    let smooth: fn(f64) -> f64 = |x| x.exp() - 0.7_f64.exp();
    let jump = |x| if x < 0.7 { 1e-6 } else { -1.0 };
    for (f, most) in [(smooth, 8), (jump, 40), (|x| (x - 0.7).powi(9), 80), (|x| (x - 0.7).cbrt(), 80)] {
        let mut calls = 0;
        let mut counted = |x| {
            calls += 1;
            f(x)
        };
        let root = between(&mut counted, (0.0, f(0.0)), (1.0, f(1.0)));
        assert!((root - 0.7).abs() <= 2e-10 && calls <= most, "{root} after {calls}");
    }
}
