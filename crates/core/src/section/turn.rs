//! Narrowing one step of a path down to the state where something changes sign.

use super::Path;
use super::equilibrium::Node;
use super::search::Measure;
use crate::{rolled, root};

/// How far beside a kink its two sides are looked at, over the strains of the section.
const BESIDE: f64 = 1e-12;
/// How often over a step may be split. Kinks beyond that many are slight, and are left to the root finder.
const SPLITS: u32 = 8;
/// Near a peak a step is split to this share of it, kinks or none: as cover spalls, a smooth curve can turn thrice in one.
const FINEST: f64 = 0.3;

impl Measure {
    /// Whether it rises at one node and no longer at the next.
    fn turns(&self, from: &Node, to: &Node) -> bool {
        self.of(&from.rate) > 0.0 && self.of(&to.rate) <= 0.0
    }

    /// Whether it must have a maximum between two nodes: it turns, or has moved against its rate at both.
    #[inline(never)]
    pub(super) fn peaks(&self, from: &Node, to: &Node) -> bool {
        let start = self.of(&from.state);
        let (gain, noise) = (self.of(&to.state) - start, 1e-9 * start.abs());
        (self.of(&from.rate) > 0.0 || gain > noise) && (self.of(&to.rate) <= 0.0 || gain < -noise)
    }

    /// Whether it heads one way at both nodes but has come less far than either rate says, so that it may have turned twice.
    fn lags(&self, from: &Node, to: &Node) -> bool {
        let (start, length) = (self.of(&from.state), to.progress - from.progress);
        let (first, last) = (length * self.of(&from.rate), length * self.of(&to.rate));
        let (gain, noise) = (self.of(&to.state) - start, 1e-9 * start.abs());
        if first > 0.0 {
            last > 0.0 && gain + noise < first && gain + noise < last
        } else {
            last <= 0.0 && gain - noise > first && gain - noise > last
        }
    }

    /// Whether it might pass `level`, allowing also for a ripple that shows at neither end.
    pub(super) fn may_peak(&self, from: &Node, to: &Node, level: f64) -> bool {
        let strains = || to.state.edge_strain.abs() + to.progress - to.state.edge_strain;
        let per_strain = if self.moment == 0.0 { self.edge_strain.abs() } else { to.state.moment.abs() / strains() };
        self.may_pass(from, to, level - 0.01 * (to.progress - from.progress) * per_strain)
    }

    /// Whether it might pass `level` between two nodes: going on from either at the steeper of their rates, and at twice
    /// that where it is known to turn.
    fn may_pass(&self, from: &Node, to: &Node, level: f64) -> bool {
        let (start, end) = (self.of(&from.state), self.of(&to.state));
        let length = (to.progress - from.progress) * if self.turns(from, to) { 2.0 } else { 1.0 };
        let (first, last) = (length * self.of(&from.rate), length * self.of(&to.rate));
        start + first > level || start + last > level || end - first > level || end - last > level
    }
}

impl Path {
    /// The highest maximum of the measure inside a step, if it has one above `level`.
    #[inline(never)]
    pub(super) fn turning_above(&self, from: &Node, to: &Node, measure: &Measure, level: f64) -> Option<Node> {
        if to.leapt {
            let falls = measure.of(&to.state) < measure.of(&from.state);
            let turn = if falls { from } else { to };
            return ((measure.of(&turn.rate) > 0.0) == falls && measure.of(&turn.state) > level).then_some(*turn);
        }
        let finest = FINEST * (to.progress - from.progress);
        measure.may_peak(from, to, level).then(|| self.highest_turn(from, to, measure, level, finest, SPLITS))?
    }

    /// Rates jump where a bar passes a breakpoint of its law. Most turns are at such a kink, and one step can hold
    /// several, so the step is split at its kinks before a root is looked for.
    fn highest_turn(
        &self,
        from: &Node,
        to: &Node,
        measure: &Measure,
        level: f64,
        finest: f64,
        splits: u32,
    ) -> Option<Node> {
        let closely = to.progress - from.progress > finest || measure.lags(from, to);
        if !(if closely { measure.may_peak(from, to, level) } else { measure.may_pass(from, to, level) }) {
            return None;
        }
        let above = |turn: &Node| measure.of(&turn.state) > level;
        let middle = || closely.then(|| self.between(from, to, 0.5 * (from.progress + to.progress))).flatten();
        let split = (splits > 0).then(|| self.kink(from, to).or_else(|| Some([middle()?; 2])));
        let Some([before, after]) = split.flatten() else {
            let turn = measure.turns(from, to).then(|| self.zero_of(from, to, &|node| measure.of(&node.rate)));
            return turn.flatten().filter(above);
        };
        let mut best = Some(before).filter(|kink| measure.turns(kink, &after) && above(kink));
        // The side that surely turns goes first, since it may rule out the other.
        let sides = [(from, &before), (&after, to)];
        let first = usize::from(measure.turns(&after, to));
        for (from, to) in (0..rolled(2)).map(|side| sides[(first + side) % 2]) {
            let level = best.map_or(level, |best| measure.of(&best.state));
            best = self.highest_turn(from, to, measure, level, finest, splits - 1).or(best);
        }
        best
    }

    /// The nodes just before and after the kink that is nearest the middle between two nodes.
    fn kink(&self, from: &Node, to: &Node) -> Option<[Node; 2]> {
        let (mut off_middle, mut nearest) = (0.5, None);
        for bar in &self.section.bars {
            let (start, end) = (bar.strain(&from.state), bar.strain(&to.state));
            for corner in bar.law.breakpoints_around(0.5 * (start + end)) {
                let share = (corner - start) / (end - start);
                if (share - 0.5).abs() < off_middle {
                    (off_middle, nearest) = ((share - 0.5).abs(), Some((share, bar.depth)));
                }
            }
        }
        let (share, depth) = nearest?;
        let rise = to.state.strain_at(depth) - from.state.strain_at(depth);
        let beside = BESIDE * (to.state.edge_strain.abs() + to.state.curvature * self.section.height) * rise.signum();
        let before = self.across(from, to, share - beside / rise, (depth, 1.0))?;
        let after = self.section.node_at(before.state.edge_strain + 2.0 * beside, before.state.curvature);
        // The bar may pass the same strain twice, once on its way back.
        let forward = before.rate.strain_at(depth) * rise > 0.0 && after.rate.strain_at(depth) * rise > 0.0;
        forward.then_some([before, after])
    }

    /// The node between two that is found by starting a `share` along their chord and going in `direction`.
    #[inline(never)]
    pub(super) fn across(&self, from: &Node, to: &Node, share: f64, direction: (f64, f64)) -> Option<Node> {
        let mix = |a: f64, b: f64| a + share * (b - a);
        let start = (mix(from.state.edge_strain, to.state.edge_strain), mix(from.state.curvature, to.state.curvature));
        let slack = 1e-9 * (to.progress - from.progress);
        let inside = |node: &Node| node.progress >= from.progress - slack && node.progress <= to.progress + slack;
        self.section.balance_along(start, direction).filter(inside)
    }

    /// The node inside a step at which `f` changes sign.
    #[inline(never)]
    pub(super) fn zero_of(&self, from: &Node, to: &Node, f: &dyn Fn(&Node) -> f64) -> Option<Node> {
        let (mut low, mut high) = (*from, *to);
        let (first, mut lost) = (f(from), false);
        let mut at = |progress: f64| {
            let Some(node) = self.inside(&low, &high, progress, to.progress - from.progress, true) else {
                lost = true;
                return 0.0;
            };
            let value = f(&node);
            *(if (value > 0.0) == (first > 0.0) { &mut low } else { &mut high }) = node;
            value
        };
        let progress = root::between(&mut at, (from.progress, first), (to.progress, f(to)));
        let nearer = if progress - low.progress < high.progress - progress { low } else { high };
        (!lost).then_some(nearer)
    }
}
