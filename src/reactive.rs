//! Leptos's memo and effect, with their types erased.
//!
//! Leptos compiles a memo afresh for each type of value, and an effect for each closure. Here there is one of each.

use leptos::prelude::*;
use send_wrapper::SendWrapper;
use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

type Erased = SendWrapper<Rc<dyn Any>>;
type Derive = Box<dyn Fn(Option<&dyn Any>) -> Rc<dyn Any>>;
type Differ = fn(Option<&Erased>, Option<&Erased>) -> bool;

fn memo(derive: Derive, differ: Differ) -> Memo<Erased> {
    let derive = SendWrapper::new(derive);
    Memo::new_with_compare(move |last| SendWrapper::new(derive(last.map(|last| &***last))), differ)
}

fn read(memo: Memo<Erased>) -> Rc<dyn Any> {
    memo.with(|value| Rc::clone(value))
}

fn peek(memo: Memo<Erased>) -> Rc<dyn Any> {
    untrack(|| read(memo))
}

fn differ<T: PartialEq + 'static>(a: Option<&Erased>, b: Option<&Erased>) -> bool {
    a.and_then(|a| a.downcast_ref::<T>()) != b.and_then(|b| b.downcast_ref::<T>())
}

/// Runs soon, and again whenever what it read changes.
pub fn effect(run: impl FnMut() + 'static) {
    fn erased(run: Box<dyn FnMut()>) {
        Effect::new(run);
    }
    erased(Box::new(run));
}

/// Calls `changed` whenever what `watch` reads changes, but not at first.
pub fn on_change(watch: impl Fn() + 'static, changed: impl Fn() + 'static) {
    let mut begun = false;
    effect(move || {
        watch();
        if std::mem::replace(&mut begun, true) {
            changed();
        }
    });
}

/// A large derived value, which is shared rather than copied.
pub struct Derived<T>(Memo<Erased>, PhantomData<fn() -> T>);

impl<T> Clone for Derived<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Derived<T> {}

impl<T: 'static> Derived<T> {
    /// Every new value counts as a change.
    pub fn new(derive: impl Fn(Option<&T>) -> T + 'static) -> Self {
        Self(
            memo(Box::new(move |last| Rc::new(derive(last.and_then(<dyn Any>::downcast_ref)))), |_, _| true),
            PhantomData,
        )
    }

    /// Only a different value counts as a change.
    pub fn distinct(derive: impl Fn() -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        Self(memo(Box::new(move |_| Rc::new(derive())), differ::<T>), PhantomData)
    }

    /// For a value that is often worked out again but seldom differs, and has many readers.
    ///
    /// A memo wakes every reader just to tell it that nothing has changed. This wakes none, but follows a moment late.
    pub fn steady(derive: impl Fn() -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        fn erased(live: Memo<Erased>, differ: Differ) -> Memo<Erased> {
            let changed = Trigger::new();
            effect(move || {
                read(live);
                changed.notify();
            });
            let derive = move |_: Option<&dyn Any>| {
                changed.track();
                peek(live)
            };
            memo(Box::new(derive), differ)
        }
        Self(erased(Self::distinct(derive).0, differ::<T>), PhantomData)
    }

    pub fn get(self) -> Rc<T> {
        Self::typed(read(self.0))
    }

    /// Without subscribing.
    pub fn now(self) -> Rc<T> {
        Self::typed(peek(self.0))
    }

    fn typed(value: Rc<dyn Any>) -> Rc<T> {
        value.downcast().unwrap_or_else(|_| unreachable!("a derived value keeps its type"))
    }
}

/// A small derived value, handed out by copy. Only a different value counts as a change.
pub struct Cached<T>(Derived<T>);

impl<T> Clone for Cached<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Cached<T> {}

impl<T: Clone + PartialEq + 'static> Cached<T> {
    pub fn new(derive: impl Fn() -> T + 'static) -> Self {
        Self(Derived::distinct(derive))
    }

    /// See [`Derived::steady`].
    pub fn steady(derive: impl Fn() -> T + 'static) -> Self {
        Self(Derived::steady(derive))
    }

    pub fn get(self) -> T {
        T::clone(&self.0.get())
    }

    /// Without subscribing.
    pub fn now(self) -> T {
        T::clone(&self.0.now())
    }

    pub fn track(self) {
        read(self.0.0);
    }
}

/// Equal only to a reference to the very same thing.
pub struct Same<T: ?Sized + 'static>(pub &'static T);

impl<T: ?Sized> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0)
    }
}

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}
