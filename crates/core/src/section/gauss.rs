//! Gauss rules, as weight and place.

/// Gauss–Legendre, on −1 to 1.
pub(super) type Rule = &'static [(f64, f64)];

pub(super) const GAUSS_3: Rule =
    &[(0.5555555555555556, -0.7745966692414834), (0.8888888888888888, 0.0), (0.5555555555555556, 0.7745966692414834)];

pub(super) const GAUSS_5: Rule = &[
    (0.23692688505618908, -0.906179845938664),
    (0.47862867049936647, -0.5384693101056831),
    (0.5688888888888889, 0.0),
    (0.47862867049936647, 0.5384693101056831),
    (0.23692688505618908, 0.906179845938664),
];

pub(super) const GAUSS_8: Rule = &[
    (0.10122853629037626, -0.9602898564975363),
    (0.22238103445337448, -0.7966664774136267),
    (0.31370664587788727, -0.525532409916329),
    (0.362683783378362, -0.1834346424956498),
    (0.362683783378362, 0.1834346424956498),
    (0.31370664587788727, 0.525532409916329),
    (0.22238103445337448, 0.7966664774136267),
    (0.10122853629037626, 0.9602898564975363),
];

pub(super) const GAUSS_11: Rule = &[
    (0.05566856711617366, -0.978228658146057),
    (0.1255803694649046, -0.8870625997680953),
    (0.18629021092773426, -0.7301520055740494),
    (0.23319376459199048, -0.5190961292068118),
    (0.26280454451024665, -0.26954315595234496),
    (0.2729250867779006, 0.0),
    (0.26280454451024665, 0.26954315595234496),
    (0.23319376459199048, 0.5190961292068118),
    (0.18629021092773426, 0.7301520055740494),
    (0.1255803694649046, 0.8870625997680953),
    (0.05566856711617366, 0.978228658146057),
];

pub(super) const GAUSS_16: Rule = &[
    (0.027152459411754096, -0.9894009349916499),
    (0.062253523938647894, -0.9445750230732326),
    (0.09515851168249279, -0.8656312023878318),
    (0.12462897125553388, -0.755404408355003),
    (0.14959598881657674, -0.6178762444026438),
    (0.16915651939500254, -0.45801677765722737),
    (0.18260341504492358, -0.2816035507792589),
    (0.1894506104550685, -0.09501250983763744),
    (0.1894506104550685, 0.09501250983763744),
    (0.18260341504492358, 0.2816035507792589),
    (0.16915651939500254, 0.45801677765722737),
    (0.14959598881657674, 0.6178762444026438),
    (0.12462897125553388, 0.755404408355003),
    (0.09515851168249279, 0.8656312023878318),
    (0.062253523938647894, 0.9445750230732326),
    (0.027152459411754096, 0.9894009349916499),
];

/// The Gauss–Jacobi rule for the weight u^power on 0 to 1.
///
/// Its places are the roots of an orthogonal polynomial. Newton's method comes down to each from above, with those
/// already found divided out.
#[inline(never)]
pub(super) fn jacobi(power: f64, points: usize) -> Vec<(f64, f64)> {
    let (mut rule, mut place) = (vec![(0.0, 0.0); points], 1.0);
    for found in 0..rule.len() {
        for _ in 0..100 {
            // The monic polynomials of two degrees, their slopes, and the lower one's squared norm.
            let mut values = (1.0, place - (power + 1.0) / (power + 2.0));
            let (mut slopes, mut norm) = ((0.0, 1.0), 1.0 / (power + 1.0));
            for degree in 1..rule.len() {
                let (k, sum) = (degree as f64, 2.0 * degree as f64 + power);
                let arm = place - 0.5 - 0.5 * power * power / (sum * (sum + 2.0));
                let back = (k * (k + power) / sum).powi(2) / (sum * sum - 1.0);
                slopes = (slopes.1, values.1 + arm * slopes.1 - back * slopes.0);
                (values, norm) = ((values.1, arm * values.1 - back * values.0), norm * back);
            }
            let others: f64 = rule[..found].iter().map(|point| 1.0 / (place - point.1)).sum();
            let step = values.1 / (slopes.1 - values.1 * others);
            rule[found] = (norm / (values.0 * slopes.1), place);
            if step.abs() < 1e-15 {
                break;
            }
            place -= step;
        }
        place -= 1e-4;
    }
    rule
}

#[test]
fn jacobi_points_integrate_every_power_below_2n_times_their_weight() {
    for power in (0..=300).map(|i| 0.1 * f64::from(i)) {
        let rule = jacobi(power, 12);
        for k in 0..24 {
            let sum: f64 = rule.iter().map(|(weight, at)| weight * at.powi(k)).sum();
            assert!((sum * (power + f64::from(k + 1)) - 1.0).abs() < 1e-11, "weight {power}, power {k}");
        }
    }
}

#[test]
fn n_points_integrate_every_power_below_2n() {
    for rule in [GAUSS_3, GAUSS_5, GAUSS_8, GAUSS_11, GAUSS_16] {
        for power in 0..2 * rule.len() as i32 {
            let sum: f64 = rule.iter().map(|(weight, at)| weight * at.powi(power)).sum();
            let exact = if power % 2 == 0 { 2.0 / f64::from(power + 1) } else { 0.0 };
            assert!((sum - exact).abs() < 1e-15, "{} points, power {power}", rule.len());
        }
    }
}
