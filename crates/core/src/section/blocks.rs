//! Outlines of very many vertices. Their bands are taken a block at a time wherever one polynomial holds across it.

use super::integrate::Forces;
use super::{Band, Section, Solver};
use crate::material::{Law, Piece};
use std::rc::Rc;

/// With fewer bands than this in a region, most blocks would hold a breakpoint.
const MANY: usize = 256;

struct Block {
    law: Law,
    bands: Vec<Band>,
    middle: f64,
    half_depth: f64,
    /// ∫z^k dA, with z the depth below the middle.
    moments: [f64; 4],
}

impl Block {
    fn new(law: &Law, bands: &[Band]) -> Self {
        let half_depth = 0.5 * (bands[bands.len() - 1].bottom - bands[0].top);
        let (middle, mut moments) = (bands[0].top + half_depth, [0.0; 4]);
        for band in bands {
            moments.iter_mut().zip(band.moments_about(middle)).for_each(|(sum, moment)| *sum += moment);
        }
        Self { law: law.clone(), bands: bands.to_vec(), middle, half_depth, moments }
    }

    fn add_to(&self, sum: &mut Forces, edge_strain: f64, curvature: f64) {
        let (strain, reach) = (edge_strain - curvature * self.middle, curvature * self.half_depth);
        match self.law.pieces_to(strain + reach).last().filter(|piece| piece.0 <= strain - reach) {
            Some((_, Piece::Idle)) => {}
            Some(&(_, Piece::Polynomial(terms))) => {
                sum.add_about(self.middle, &Forces::of_polynomial(terms, strain, curvature, self.moments));
            }
            _ => self.law.add_bands(sum, &self.bands, edge_strain, curvature),
        }
    }
}

impl Solver {
    /// With blocks, if the section has enough bands to gain by them.
    pub(crate) fn in_blocks(section: Section) -> Self {
        if section.regions.iter().all(|region| region.bands.len() < MANY) {
            return section.into();
        }
        let (mut rest, mut blocks) = (section.clone(), Vec::new());
        for region in rest.regions.iter_mut().filter(|region| region.bands.len() >= MANY) {
            let bands = std::mem::take(&mut region.bands);
            for bands in bands.chunks(bands.len().isqrt() / 3) {
                blocks.push(Block::new(&region.law, bands));
            }
        }
        let shortcut = move |edge_strain, curvature| {
            let mut sum = rest.forces(edge_strain, curvature);
            blocks.iter().for_each(|block| block.add_to(&mut sum, edge_strain, curvature));
            sum
        };
        Self { section, shortcut: Some(Rc::new(shortcut)) }
    }
}
