//! What follows a fold, where the branch turns back to smaller curvatures.
//!
//! A section that is bent further there shortens at once, until it carries its axial force again. With spalled cover,
//! that happens a little each time the neutral axis nears a layer of yielded bars.

use super::Solver;
use super::equilibrium::Node;
use crate::rolled;

/// A leap ends at a curvature greater by this share, which is surely past the fold.
const PAST: f64 = 1e-6;
const SAMPLES: usize = 32;

pub(super) enum Leap {
    To(Node),
    /// The section shortens further than it may, and still does not carry its axial force.
    Crushes,
    /// It is the tension that gives way, or the section is still straight.
    Impossible,
}

impl Solver {
    /// The first balanced state that the section comes to from `fold`, as its edge strain rises by up to `reach`.
    pub(super) fn leap(&self, fold: &Node, reach: f64) -> Leap {
        let (start, curvature) = (fold.state.edge_strain, fold.state.curvature * (1.0 + PAST));
        let excess = |strain: f64| self.excess(strain, curvature);
        let mut low = (start, excess(start));
        if low.1 >= 0.0 || curvature * self.height <= PAST * start.abs() {
            return Leap::Impossible;
        }
        for _ in 0..rolled(SAMPLES) {
            let strain = low.0 + reach / SAMPLES as f64;
            let high = (strain, excess(strain));
            if high.1 > 0.0 {
                return Leap::To(Node { leapt: true, ..self.balance_between(curvature, low, high) });
            }
            low = high;
        }
        Leap::Crushes
    }
}
