//! The forces of a section at a given strain plane, integrated piece by piece between breakpoints.

use super::gauss::{GAUSS_5, GAUSS_8, Rule};
use super::{Band, Region, Section};
use crate::material::{Piece, Response, Rise};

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
    fn of_point(depth: f64, force: f64, stiffness: f64) -> Self {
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

/// The part of a band that lies within one piece of its law.
struct Slice {
    middle: f64,
    half_depth: f64,
    /// The width at the middle, and its growth with depth.
    width: f64,
    taper: f64,
    top_strain: f64,
    bottom_strain: f64,
}

impl Slice {
    /// ∫z^k dA, with z the depth below the middle.
    #[inline]
    fn moments(&self) -> [f64; 4] {
        let square = self.half_depth * self.half_depth;
        let cube = square * self.half_depth * (2.0 / 3.0);
        [2.0 * self.half_depth * self.width, self.taper * cube, self.width * cube, 0.6 * self.taper * cube * square]
    }

    #[inline(never)]
    fn add_curved(&self, sum: &mut Forces, piece: &Piece) {
        let Piece::Rise(rise) = piece else { return self.add_by_quadrature(sum, piece, GAUSS_8) };
        let to_go = [rise.to_go(self.top_strain), rise.to_go(self.bottom_strain)];
        if (to_go[1] - to_go[0]) * rise.exponent.max(4.0) <= to_go[1] {
            // The closed form would cancel here, while the curve is nearly a polynomial.
            return self.add_by_quadrature(sum, piece, GAUSS_5);
        }
        let [area, first, ..] = self.moments();
        sum.add_about(self.middle, &Forces::new([rise.strength * area, rise.strength * first], [0.0; 3]));
        self.subtract_power(sum, rise, to_go);
    }

    /// Subtracts strength·u^exponent, where u = 1 − ε/peak_strain runs over `to_go` from top to bottom.
    fn subtract_power(&self, sum: &mut Forces, rise: &Rise, to_go: [f64; 2]) {
        let length = 2.0 * self.half_depth / (to_go[1] - to_go[0]);
        let peak_depth = self.middle - self.half_depth - to_go[0] * length;
        let peak_width = self.width + self.taper * (peak_depth - self.middle);
        let (top, bottom) = (to_go[0] * length, to_go[1] * length);
        let power = |u: f64| if u == 0.0 || u == 1.0 { u } else { rise.power.of(u) };
        let (mut ends, mut degree) = ((top * power(to_go[0]), bottom * power(to_go[1])), rise.exponent);
        // ∫u^(exponent − 1)·z^k dz for k from 0 on, with z the depth below the peak.
        let mut next = || {
            let integral = (ends.1 - ends.0) / degree;
            (ends, degree) = ((ends.0 * top, ends.1 * bottom), degree + 1.0);
            integral
        };
        let powers = [next(), next(), next(), next()];
        let weighted = |k: usize| peak_width * powers[k] + self.taper * powers[k + 1];
        let (w0, w1, w2) = (weighted(0), weighted(1), weighted(2));
        let (deficit, modulus) = (-rise.strength / length, rise.strength * rise.exponent * rise.per_strain);
        sum.add_about(
            peak_depth,
            &Forces::new([deficit * w1, deficit * w2], [modulus * w0, modulus * w1, modulus * w2]),
        );
    }

    #[inline(never)]
    fn add_by_quadrature(&self, sum: &mut Forces, piece: &Piece, rule: Rule) {
        let strains = (0.5 * (self.top_strain + self.bottom_strain), 0.5 * (self.bottom_strain - self.top_strain));
        let (area, growth) = (self.half_depth * self.width, self.half_depth * self.half_depth * self.taper);
        let mut points = [(0.0, 0.0); 8];
        for (point, &(weight, at)) in points.iter_mut().zip(rule) {
            *point = (at, weight * (area + growth * at));
        }
        let mut part = Forces::of_points(piece, strains, &points[..rule.len()]);
        part.scale(1.0, self.half_depth);
        sum.add_about(self.middle, &part);
    }
}

impl Region {
    /// Walks down the bands and the law's pieces together, so the cost is the sum of their numbers.
    #[inline(never)]
    fn add_bands(&self, sum: &mut Forces, edge_strain: f64, curvature: f64) {
        let (radius, mut pieces) = (1.0 / curvature, self.law.pieces_to(edge_strain));
        for &Band { top, bottom, top_width, taper } in &self.bands {
            let (mut depth, mut strain) = (top, edge_strain - curvature * top);
            let last_strain = edge_strain - curvature * bottom;
            while let [ref lower @ .., (start, ref piece)] = *pieces {
                let breaks = start > last_strain;
                if breaks && start >= strain {
                    pieces = lower;
                    continue;
                }
                let (end, end_strain) =
                    if breaks { ((edge_strain - start) * radius, start) } else { (bottom, last_strain) };
                let (middle, half_depth) = (0.5 * (depth + end), 0.5 * (end - depth));
                let slice = || {
                    let width = top_width + taper * (middle - top);
                    Slice { middle, half_depth, width, taper, top_strain: strain, bottom_strain: end_strain }
                };
                match *piece {
                    // Concrete in tension, from here down.
                    Piece::Idle if lower.is_empty() => return,
                    Piece::Idle => {}
                    // The commonest slice by far, spelt out.
                    Piece::Polynomial([intercept, slope, 0.0]) if taper == 0.0 => {
                        let area = top_width * (end - depth);
                        let stiffness = area * slope;
                        let spread = stiffness * half_depth * half_depth * (1.0 / 3.0);
                        let force = area * intercept + stiffness * 0.5 * (strain + end_strain);
                        sum.add(&Forces::of_point(middle, force, stiffness));
                        sum.about_top -= curvature * spread;
                        sum.stiffness[2] += spread;
                    }
                    Piece::Polynomial(terms) => {
                        let part =
                            Forces::of_polynomial(terms, 0.5 * (strain + end_strain), curvature, slice().moments());
                        sum.add_about(middle, &part);
                    }
                    _ => slice().add_curved(sum, piece),
                }
                if !breaks {
                    break;
                }
                (depth, strain, pieces) = (end, end_strain, lower);
            }
        }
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
                region.add_bands(&mut sum, edge_strain, curvature);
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
