//! The equilibrium branch that starts from zero curvature, traced in steps short enough to bracket every event on it.

use super::equilibrium::Node;
use super::gauss::GAUSS_3;
use super::leap::Leap;
use super::search::Measure;
use super::{BeyondCapacity, Section, Solver, State, Trigger};
use crate::rolled;

/// Why a path goes no further.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The caller had seen enough.
    Asked,
    /// The edge strain reached [`Path::GREATEST_EDGE_STRAIN`], or the far face a stretch of 1000.
    StrainLimit,
    /// No state nearby carries the axial force at a greater curvature: the section collapses, or snaps back far.
    Collapse,
    /// The steps ran out, which takes laws with thousands of wiggles.
    StepLimit,
}

/// A traced branch. Its steps only bracket: whatever is asked of it is solved for between them.
#[derive(Clone)]
pub struct Path {
    pub(super) section: Solver,
    /// Never empty.
    pub(super) nodes: Vec<Node>,
    end: End,
    /// Whether it collapses by shortening, so that every stretch turns back at its end.
    pub(super) crushes: bool,
}

/// In one step, neither edge strain nor curvature grows by much more than this share.
const GROWTH: f64 = 0.25;
/// Below this strain, steps are even instead of geometric.
const SMALL_STRAIN: f64 = 1.5e-3;
const STEPS: usize = 4000;

/// How much a step should add to a strain. It may add up to twice that.
fn room(strain: f64) -> f64 {
    GROWTH * strain.abs().max(SMALL_STRAIN)
}

impl Path {
    pub const GREATEST_EDGE_STRAIN: f64 = 1.0;

    /// Follows the branch until `enough` says so, or it ends.
    pub fn trace(section: Section, enough: &mut dyn FnMut(&State) -> bool) -> Result<Self, BeyondCapacity> {
        Self::trace_by(section.into(), enough)
    }

    pub(crate) fn trace_by(section: Solver, enough: &mut dyn FnMut(&State) -> bool) -> Result<Self, BeyondCapacity> {
        let mut nodes = Vec::with_capacity(64);
        nodes.push(section.unbent()?);
        let mut path = Self { section, nodes, end: End::Asked, crushes: false };
        path.go_on(enough);
        Ok(path)
    }

    /// Follows the branch further, if it was only the caller that had stopped it.
    pub(crate) fn go_on(&mut self, enough: &mut dyn FnMut(&State) -> bool) {
        while self.end == End::Asked && !enough(&self.last()) {
            let last = self.last();
            if last.edge_strain >= Self::GREATEST_EDGE_STRAIN || last.curvature * self.section.height > 1e3 {
                self.end = End::StrainLimit;
            } else if self.nodes.len() > STEPS {
                self.end = End::StepLimit;
            } else if !self.step() && !self.leap() {
                self.end = End::Collapse;
            }
        }
        self.trim_overshoot();
    }

    /// Adds a node, and says whether the branch goes on. A step is halved until it is short for its place, goes
    /// forward, and hides no S-bend.
    fn step(&mut self) -> bool {
        let (section, from) = (&self.section, self.nodes[self.nodes.len() - 1]);
        let (strain, bending) = (from.state.edge_strain, from.state.curvature * section.height);
        let room = (room(strain), room(bending));
        let share = from.rate.edge_strain.clamp(0.0, 1.0);
        let (mut length, mut bow) = ((room.0 / share).min(room.1 / (1.0 - share)), 0.0);
        if let [.., before, _] = &self.nodes[..] {
            let last_length = from.progress - before.progress;
            length = length.min(4.0 * last_length);
            bow = (share - (strain - before.state.edge_strain) / last_length) / last_length;
        }
        let (scale, longest) = (room.0.min(room.1), length);
        while length > 1e-7 * scale {
            let bounds = [strain - length, strain + 1.001 * length];
            if let Some(to) =
                section.balance(from.progress + length, strain + (share + bow * length) * length, bounds, false)
            {
                let rise = to.state.edge_strain - strain;
                let (chord, rates) = (rise / length, [from.rate.edge_strain, to.rate.edge_strain]);
                let forward = to.state.curvature >= from.state.curvature * (1.0 - 1e-9);
                let short = rise.abs() <= 2.0 * room.0 && length - rise <= 2.0 * room.1;
                let plain = chord > rates[0].min(rates[1]) - 0.02 && chord < rates[0].max(rates[1]) + 0.02;
                if forward && short && rates[1] <= 1.0 + 1e-9 && (plain || length < 1e-3 * scale) {
                    self.nodes.push(to);
                    return true;
                }
                // The curvature has begun to fall. Once a step four times as far has failed too, halving would only
                // close in on where it was greatest, so that is solved for.
                if short
                    && plain
                    && rates[1] > 1.0 + 1e-9
                    && length * (1.0 - rates[0]) / (rates[1] - rates[0]) <= 0.25 * longest
                    && let Some(fold) = self.turning_above(&from, &to, &Measure::CURVATURE, from.state.curvature)
                    && fold.progress > from.progress
                    && fold.progress - from.progress <= 0.25 * longest
                {
                    self.nodes.push(fold);
                    return false;
                }
            }
            length *= 0.5;
        }
        false
    }

    /// Adds the node beyond a fold, if that is no further than the longest step, which might have crossed it unawares.
    fn leap(&mut self) -> bool {
        let fold = self.nodes[self.nodes.len() - 1];
        let leap = self.section.leap(&fold, 2.0 * room(fold.state.edge_strain));
        self.crushes = matches!(leap, Leap::Crushes);
        let Leap::To(node) = leap else { return false };
        self.nodes.push(node);
        true
    }

    /// The last step passes the greatest edge strain by chance, and what lies in that part must not count by chance.
    fn trim_overshoot(&mut self) {
        if self.last().edge_strain > Self::GREATEST_EDGE_STRAIN
            && let [.., from, to] = self.nodes[..]
            && let Some(state) = self.reaches(Trigger::shortening(0.0, Self::GREATEST_EDGE_STRAIN))
            && let Some(node) =
                self.between(&from, &to, self.progress(&state)).filter(|node| node.progress > from.progress)
        {
            self.nodes.pop();
            self.nodes.push(node);
        }
    }

    pub fn section(&self) -> &Section {
        &self.section
    }

    pub fn end(&self) -> End {
        self.end
    }

    /// The unbent state.
    pub fn first(&self) -> State {
        self.nodes[0].state
    }

    pub fn last(&self) -> State {
        self.nodes[self.nodes.len() - 1].state
    }

    /// How far along the path a state lies. It rises strictly, so it orders events.
    pub fn progress(&self, state: &State) -> f64 {
        state.edge_strain + state.curvature * self.section.height
    }

    /// States from the start to `until` for drawing: `per_step` in each traced step, and more where the curve bends.
    pub fn states(&self, until: &State, per_step: usize) -> Vec<State> {
        let limit = self.progress(until);
        let mut states = vec![self.first()];
        for pair in self.nodes.windows(2).take_while(|pair| pair[0].progress < limit) {
            let (from, to) = (&pair[0], &pair[1]);
            let length = to.progress.min(limit) - from.progress;
            let bend = (to.rate.moment - from.rate.moment).abs() * length;
            let parts = if to.leapt { 1 } else { per_step * if bend > 0.02 * to.state.moment.abs() { 4 } else { 1 } };
            let inside =
                (1..=parts).filter_map(|i| self.between(from, to, from.progress + length * i as f64 / parts as f64));
            states.extend(inside.map(|node| node.state));
        }
        states
    }

    /// ∫M dφ from the start to `until`, by three Gauss points in each traced step.
    pub fn work_until(&self, until: &State) -> f64 {
        let limit = self.progress(until);
        let steps = self.nodes.windows(2).take_while(|pair| pair[0].progress < limit);
        steps
            .map(|pair| {
                let (from, to) = (&pair[0], &pair[1]);
                let end = if to.progress < limit { &to.state } else { until };
                let half = 0.5 * (end.curvature - from.state.curvature);
                let moment = |at: f64| {
                    let state = self.at_curvature(from.state.curvature + half * (1.0 + at));
                    state.map_or(0.5 * (from.state.moment + end.moment), |state| state.moment)
                };
                GAUSS_3.iter().map(|&(weight, at)| half * weight * moment(at)).sum::<f64>()
            })
            .sum()
    }

    /// Forgets what lies past a state of this path.
    pub fn stop_at(&mut self, state: &State) {
        let limit = self.progress(state);
        let kept = self.nodes.partition_point(|node| node.progress < limit).max(1);
        let last = self.nodes.get(kept).and_then(|next| self.between(&self.nodes[kept - 1], next, limit));
        self.nodes.truncate(kept);
        self.nodes.extend(last.filter(|last| last.progress > self.nodes[kept - 1].progress));
        (self.end, self.crushes) = (End::Asked, false);
    }

    /// The state at `progress`, between two nodes; or the end of the leap that passes it.
    pub(super) fn between(&self, from: &Node, to: &Node, progress: f64) -> Option<Node> {
        if to.leapt {
            return Some(*to);
        }
        self.inside(from, to, progress, to.progress - from.progress, false)
    }

    /// The same, with an edge strain within `reach` of that at `from`.
    ///
    /// Close to a snap-back Newton's method finds the branch only from close by, so several guesses are tried.
    #[inline(never)]
    pub(super) fn inside(&self, from: &Node, to: &Node, progress: f64, reach: f64, sharp: bool) -> Option<Node> {
        let (start, end, length) = (from.state.edge_strain, to.state.edge_strain, to.progress - from.progress);
        let (ahead, first, last) = (progress - from.progress, from.rate.edge_strain, to.rate.edge_strain);
        let (share, chord) = (ahead / length, (end - start) / length);
        // The cubic that has both nodes' strains and rates, unless they are so unlike that a kink lies between.
        let bow =
            if (first - last).abs() < 0.1 { (1.0 - share) * (first - chord) - share * (last - chord) } else { 0.0 };
        let guesses =
            [start + ahead * (chord + (1.0 - share) * bow), start + ahead * first, end - (length - ahead) * last];
        let bounds = [start - 1.001 * reach, start + 1.001 * reach];
        guesses[..rolled(3)].iter().find_map(|&guess| self.section.balance(progress, guess, bounds, sharp))
    }
}
