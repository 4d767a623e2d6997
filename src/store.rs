//! The work, held so that a change wakes only the readers of what it changed.

use crate::form::slot;
use crate::reactive::Cached;
use jinsei_study::work::Work;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Store {
    work: RwSignal<Work, LocalStorage>,
    /// Each tells one facet's readers if it has changed.
    checks: StoredValue<Vec<Box<dyn Fn()>>, LocalStorage>,
}

impl Store {
    pub fn new(work: Work) -> Self {
        Self { work: RwSignal::new_local(work), checks: StoredValue::new_local(Vec::new()) }
    }

    /// One aspect of the work, for as long as the page lasts. Through a plain memo, a slider's every move would wake
    /// each word on the page to ask whether the units had changed.
    pub fn facet<T: Clone + PartialEq + 'static>(self, read: fn(&Work) -> T) -> Cached<T> {
        let (changed, latest) = (Trigger::new(), move || self.work.with_untracked(read));
        let facet = Cached::new(move || {
            changed.track();
            latest()
        });
        self.checks.write_value().push(Box::new(move || {
            if facet.now() != latest() {
                changed.notify();
            }
        }));
        facet
    }

    /// Subscribes to every change.
    pub fn with<T>(self, read: impl FnOnce(&Work) -> T) -> T {
        self.work.with(read)
    }

    /// Without subscribing.
    pub fn now(self) -> Work {
        self.work.get_untracked()
    }

    pub fn set(self, work: Work) {
        let (before, after) = (self.work.with_untracked(|work| work.case.clone()), work.case.clone());
        self.work.set(work);
        self.checks.with_value(|checks| checks.iter().for_each(|check| check()));
        slot::wake(before.fields(), after.fields());
    }

    pub fn update(self, change: impl FnOnce(&mut Work)) {
        let mut work = self.now();
        change(&mut work);
        self.set(work);
    }
}
