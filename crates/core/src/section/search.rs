//! Events on a path, each solved for between the two steps that bracket it.

use super::equilibrium::Node;
use super::{End, Path, State, Trigger};
use crate::rolled;

/// A linear function of a state, so that the same function of a node's rates is its derivative along the path.
#[derive(Clone, Copy)]
pub(super) struct Measure {
    pub edge_strain: f64,
    curvature: f64,
    pub moment: f64,
}

impl Measure {
    pub(super) const CURVATURE: Self = Self { edge_strain: 0.0, curvature: 1.0, moment: 0.0 };

    /// The strain at a depth, times `sign`.
    fn strain(depth: f64, sign: f64) -> Self {
        Self { edge_strain: sign, curvature: -sign * depth, moment: 0.0 }
    }

    fn moment(sign: f64) -> Self {
        Self { edge_strain: 0.0, curvature: 0.0, moment: sign }
    }

    fn negated(self) -> Self {
        Self { edge_strain: -self.edge_strain, curvature: -self.curvature, moment: -self.moment }
    }

    pub(super) fn of(&self, state: &State) -> f64 {
        self.edge_strain * state.edge_strain + self.curvature * state.curvature + self.moment * state.moment
    }
}

/// A fall in strain smaller than this may be a wiggle of the elastic range.
pub(super) const DECISIVE_STRAIN: f64 = 0.001;

/// Whether the search for a peak may stop: the measure has lost half of it, and at least `decisive`.
pub(super) fn has_fallen(highest: f64, now: f64, decisive: f64) -> bool {
    highest > 0.0 && highest - now > decisive.max(0.5 * highest)
}

/// A peak is only a pause if the measure falls by less than this share and then rises past it for good.
const PAUSE: f64 = 0.1;

impl Path {
    /// The first state that meets the trigger. That is the unbent one, if it already does.
    pub fn reaches(&self, trigger: Trigger) -> Option<State> {
        self.first_at(Measure::strain(trigger.depth, trigger.sign), trigger.strain, f64::NEG_INFINITY)
    }

    /// The first state that meets any of the triggers.
    pub fn first_of(&self, triggers: &[Trigger]) -> Option<State> {
        let states = triggers.iter().filter_map(|&trigger| self.reaches(trigger));
        states.min_by(|a, b| self.progress(a).total_cmp(&self.progress(b)))
    }

    /// The first state with this curvature.
    pub fn at_curvature(&self, curvature: f64) -> Option<State> {
        let index = self.nodes.partition_point(|node| node.state.curvature < curvature);
        let to = self.nodes.get(index)?;
        if index == 0 {
            return Some(to.state);
        }
        let found = self.crossing(&self.nodes[index - 1], to, Measure::CURVATURE, curvature)?;
        Some(State { curvature, ..found })
    }

    /// The first state with at least this moment.
    pub fn moment_rises_to(&self, moment: f64) -> Option<State> {
        self.first_at(Measure::moment(1.0), moment, f64::NEG_INFINITY)
    }

    /// The first state past `after` whose moment is down to this.
    pub fn moment_falls_to(&self, moment: f64, after: &State) -> Option<State> {
        self.first_at(Measure::moment(-1.0), -moment, self.progress(after))
    }

    /// Where the stretch at `depth` is greatest, unless it grows for ever or never grows.
    pub fn greatest_stretch(&self, depth: f64) -> Option<State> {
        self.peak(Measure::strain(depth, -1.0), DECISIVE_STRAIN)
    }

    /// Where the moment is greatest, unless it grows for ever.
    pub fn greatest_moment(&self) -> Option<State> {
        self.peak(Measure::moment(1.0), 0.0)
    }

    /// Where the moment is greatest from the start to `until`, both included.
    pub fn greatest_moment_until(&self, until: &State) -> State {
        let (limit, measure) = (self.progress(until), Measure::moment(1.0));
        let before = &self.nodes[..self.nodes.partition_point(|node| node.progress < limit)];
        let higher = |a: State, b: State| if b.moment > a.moment { b } else { a };
        let mut best = higher(before.iter().map(|node| node.state).fold(self.first(), higher), *until);
        // Steps that surely turn go first, since they rule out most of the others.
        for surely in (0..rolled(2)).map(|pass| pass == 0) {
            for [from, to] in self.nodes.array_windows().take(before.len()) {
                if measure.peaks(from, to) == surely {
                    let cut = to.progress > limit && measure.may_peak(from, to, best.moment);
                    let end = if cut { &self.section.node_at(until.edge_strain, until.curvature) } else { to };
                    best = self.turning_above(from, end, &measure, best.moment).map_or(best, |turn| turn.state);
                }
            }
        }
        best
    }

    /// Whether the stretch at `depth` grows at every step as far as `until`.
    pub(crate) fn stretches_until(&self, depth: f64, until: &State) -> bool {
        let past = self.nodes.partition_point(|node| node.progress <= self.progress(until));
        let grows = |[from, to]: &[Node; 2]| {
            to.rate.strain_at(depth) < 0.0 && to.state.strain_at(depth) < from.state.strain_at(depth)
        };
        self.nodes.get(..=past).is_some_and(|nodes| nodes.array_windows().all(grows))
    }

    fn first_at(&self, measure: Measure, target: f64, after: f64) -> Option<State> {
        let skipped = self.nodes.partition_point(|node| node.progress <= after).saturating_sub(1);
        let mut from = self.nodes[skipped];
        if from.progress < after {
            from = self.between(&from, self.nodes.get(skipped + 1)?, after)?;
        }
        if measure.of(&from.state) >= target {
            return Some(from.state);
        }
        let mut from = &from;
        for to in &self.nodes[skipped + 1..] {
            if measure.of(&to.state) >= target {
                return self.crossing(from, to, measure, target);
            }
            if let Some(turn) = self.turning_above(from, to, &measure, target) {
                return self.crossing(from, &turn, measure, target);
            }
            from = to;
        }
        None
    }

    fn peak(&self, measure: Measure, decisive: f64) -> Option<State> {
        // The highest peak so far, and the highest that was more than a pause.
        let (mut best, mut settled) = (None, None);
        let (mut highest, mut lowest_since) = (f64::NEG_INFINITY, f64::INFINITY);
        let (negated, mut seen) = (measure.negated(), self.nodes.len());
        for (index, [from, to]) in self.nodes.array_windows().enumerate() {
            if measure.peaks(from, to)
                && let Some(turn) = self.turning_above(from, to, &measure, highest)
            {
                (best, highest, lowest_since) = (Some(turn.state), measure.of(&turn.state), f64::INFINITY);
                // The steel has turned back at an earlier peak all the same, but a moment that is passed is not the greatest.
                settled = settled.filter(|_| measure.moment == 0.0);
            }
            if best.is_none() {
                continue;
            }
            // A trough is solved for only if its depth could decide something.
            let pause = highest - PAUSE * highest.abs();
            let decides = if lowest_since > pause { pause } else { highest - decisive.max(0.5 * highest) };
            let trough = negated.peaks(from, to).then(|| self.turning_above(from, to, &negated, -decides)).flatten();
            lowest_since = lowest_since.min(measure.of(&trough.unwrap_or(*to).state));
            if lowest_since <= pause {
                settled = best;
            }
            if has_fallen(highest, lowest_since, decisive) {
                (settled, seen) = (best, index + 2);
                break;
            }
        }
        let mut best = if measure.of(&self.last()) <= highest {
            // A peak just before the path is cut off may be only a pause.
            settled.filter(|_| self.end() != End::Collapse).or(best)
        } else if self.crushes && measure.moment == 0.0 && !has_fallen(highest, lowest_since, decisive) {
            Some(self.last())
        } else {
            settled
        }?;
        // A step can also hide a peak and a trough together.
        for [from, to] in self.nodes[..seen].array_windows() {
            let level = measure.of(&best);
            if from.progress > self.progress(&best) && measure.of(&to.state) > level {
                break;
            }
            if !measure.peaks(from, to)
                && let Some(turn) = self.turning_above(from, to, &measure, level)
            {
                best = turn.state;
            }
        }
        Some(best)
    }

    /// The first states with these curvatures, as [`Path::at_curvature`] finds them. Where they follow closely, each is
    /// guessed from the two before it, which saves half the work.
    pub fn at_curvatures(&self, curvatures: impl Iterator<Item = f64>) -> impl Iterator<Item = Option<State>> {
        let mut known: [Option<Node>; 2] = [None; 2];
        curvatures.map(move |curvature| {
            let index = self.nodes.partition_point(|node| node.state.curvature < curvature);
            let (to, from) = (self.nodes.get(index)?, &self.nodes[index.saturating_sub(1)]);
            let slope = |node: &Node| node.rate.edge_strain / node.rate.curvature;
            let inside = |node: &Node| {
                node.progress >= from.progress && node.progress <= to.progress && node.rate.curvature > 0.0
            };
            let near = |last: &Node| (curvature - last.state.curvature).abs() <= curvature - from.state.curvature;
            let last = known[1].filter(near).unwrap_or(*from);
            let ahead = curvature - last.state.curvature;
            let turn = known[0]
                .map(|before| (slope(&last) - slope(&before)) / (last.state.curvature - before.state.curvature));
            let guess = last.state.edge_strain
                + ahead * (slope(&last) + 0.5 * ahead * turn.filter(|turn| turn.is_finite()).unwrap_or(0.0));
            let found = self.section.balance_along((guess, curvature), (1.0, 0.0)).filter(inside);
            known = [found.and(Some(last)), found];
            found.map(|node| node.state).or_else(|| self.at_curvature(curvature))
        })
    }

    /// Where the measure passes `target` inside a step.
    #[inline(never)]
    fn crossing(&self, from: &Node, to: &Node, measure: Measure, target: f64) -> Option<State> {
        if to.leapt {
            return Some(to.state);
        }
        if measure.moment == 0.0 {
            // The target is a straight line among the strain planes: look along it first.
            let share = (target - measure.of(&from.state)) / (measure.of(&to.state) - measure.of(&from.state));
            let found = self.across(from, to, share, (measure.curvature, -measure.edge_strain));
            if let Some(node) = found.filter(|node| measure.of(&node.rate) > 0.0) {
                return Some(node.state);
            }
        }
        self.zero_of(from, to, &|node| measure.of(&node.state) - target).map(|node| node.state)
    }
}
