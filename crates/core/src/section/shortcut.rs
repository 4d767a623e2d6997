//! A section's forces by blocks of bands and by layers of bars, where it has many of either.

use super::blocks::Block;
use super::layers::Layers;
use super::{Bar, Section, Solver};
use std::rc::Rc;

impl Solver {
    pub(crate) fn with_shortcut(section: Section) -> Self {
        let mut rest = Section { regions: section.regions.clone(), bars: Vec::new(), ..section };
        let (mut blocks, mut layers) = (Vec::new(), Vec::new());
        for region in &mut rest.regions {
            blocks.append(&mut Block::take_from(region));
        }
        for alike in section.bars.chunk_by(Bar::is_like) {
            match Layers::new(alike) {
                Some(found) => layers.push(found),
                None => rest.bars.extend_from_slice(alike),
            }
        }
        if blocks.is_empty() && layers.is_empty() {
            return section.into();
        }
        let shortcut = move |edge_strain, curvature| {
            let mut sum = rest.forces(edge_strain, curvature);
            blocks.iter().for_each(|block| block.add_to(&mut sum, edge_strain, curvature));
            layers.iter().for_each(|layers| layers.add_to(&mut sum, edge_strain, curvature));
            sum
        };
        Self { section, shortcut: Some(Rc::new(shortcut)) }
    }

    /// The same section under another axial force.
    pub(crate) fn under(&self, axial_force: f64) -> Self {
        let mut solver = self.clone();
        solver.section.axial_force = axial_force;
        solver
    }
}
