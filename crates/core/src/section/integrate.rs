//! The forces of a section at a given strain plane, integrated piece by piece between breakpoints.

use super::Section;
use crate::material::{Piece, Response};

/// Integrals over the section, with y the depth and E the tangent modulus.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Forces {
    /// ∫σ dA
    pub axial: f64,
    /// ∫σ·y dA
    pub about_top: f64,
    /// ∫E dA, ∫E·y dA and ∫E·y² dA
    pub stiffness: [f64; 3],
    /// The sum of the parts' magnitudes, against which a residual is small or not.
    pub gross: f64,
}

impl Forces {
    #[inline]
    pub(super) fn new([axial, about_top]: [f64; 2], stiffness: [f64; 3]) -> Self {
        Self { axial, about_top, stiffness, gross: axial.abs() }
    }

    #[inline]
    pub(super) fn of_point(depth: f64, force: f64, stiffness: f64) -> Self {
        Self::new([force, depth * force], [stiffness, depth * stiffness, depth * stiffness * depth])
    }

    /// Of Gauss points, each a depth and an area. The strain is given at zero depth, and per unit of depth.
    #[inline(never)]
    pub(super) fn of_points(piece: &Piece, strain: (f64, f64), points: &[(f64, f64)]) -> Self {
        fn sum(points: &[(f64, f64)], response: impl Fn(f64) -> Response) -> Forces {
            let mut sum = Forces::default();
            for &(depth, area) in points {
                let Response { stress, tangent } = response(depth);
                sum.add(&Forces::of_point(depth, area * stress, area * tangent));
            }
            Forces { gross: sum.axial.abs(), ..sum }
        }
        match piece {
            Piece::Curve(spline) => sum(points, |depth| spline.at(strain.0 + strain.1 * depth)),
            Piece::Rise(rise) => sum(points, |depth| rise.at(strain.0 + strain.1 * depth)),
            _ => sum(points, |depth| piece.at(strain.0 + strain.1 * depth)),
        }
    }

    /// Of an area with the stress a + b·ε + c·ε², given the strain at zero depth and the moments ∫y^k dA.
    #[inline]
    pub(super) fn of_polynomial([a, b, c]: [f64; 3], strain: f64, curvature: f64, m: [f64; 4]) -> Self {
        let secant = b + c * strain;
        let (stress, tangent, bend) = (a + secant * strain, secant + c * strain, c * curvature);
        let (fall, bow) = (tangent * curvature, bend * curvature);
        let resultant = |k: usize| stress * m[k] - fall * m[k + 1] + bow * m[k + 2];
        let stiffness = |k: usize| tangent * m[k] - 2.0 * bend * m[k + 1];
        Self::new([resultant(0), resultant(1)], [stiffness(0), stiffness(1), stiffness(2)])
    }

    pub(super) fn negate(&mut self) {
        self.scale(-1.0, 1.0);
        self.gross = -self.gross;
    }

    /// Multiplies every area and every depth.
    #[inline]
    pub(super) fn scale(&mut self, area: f64, depth: f64) {
        let ([k0, k1, k2], arm) = (self.stiffness, area * depth);
        (self.axial, self.about_top, self.gross) = (area * self.axial, arm * self.about_top, area.abs() * self.gross);
        self.stiffness = [area * k0, arm * k1, arm * depth * k2];
    }

    #[inline]
    pub(super) fn add(&mut self, part: &Self) {
        self.axial += part.axial;
        self.about_top += part.about_top;
        self.gross += part.gross;
        self.stiffness[0] += part.stiffness[0];
        self.stiffness[1] += part.stiffness[1];
        self.stiffness[2] += part.stiffness[2];
    }

    /// Adds a part whose depths were measured from `origin`.
    #[inline]
    pub(super) fn add_about(&mut self, origin: f64, part: &Self) {
        let [k0, k1, k2] = part.stiffness;
        let stiffness = [k0, k1 + origin * k0, k2 + origin * (2.0 * k1 + origin * k0)];
        self.add(&Self { about_top: part.about_top + origin * part.axial, stiffness, ..*part });
    }
}

impl Section {
    pub(crate) fn forces(&self, edge_strain: f64, curvature: f64) -> Forces {
        let mut of_bars = Forces::default();
        for bar in &self.bars {
            let response = bar.law.at(bar.bond * (edge_strain - curvature * bar.depth) - bar.prestrain);
            of_bars.add(&Forces::of_point(
                bar.depth,
                bar.area * response.stress,
                bar.area * bar.bond * response.tangent,
            ));
        }
        let mut sum = of_bars;
        for region in &self.regions {
            if !region.bands.is_empty() {
                region.law.add_bands(&mut sum, &region.bands, edge_strain, curvature);
            }
            for disc in &region.discs {
                disc.add_to(&mut sum, &region.law, edge_strain, curvature);
            }
        }
        sum
    }

    /// The axial force and moment of any strain plane, balanced or not. The curvature must not be negative.
    pub fn resultant(&self, edge_strain: f64, curvature: f64) -> (f64, f64) {
        let forces = self.forces(edge_strain, curvature);
        (forces.axial, forces.axial * self.moment_depth - forces.about_top)
    }
}
