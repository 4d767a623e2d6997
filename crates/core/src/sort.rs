//! Sorting by a number. The standard sort is compiled anew for every use, at several kilobytes of download each.

/// Each key with its index, in rising order. It merges the runs that are there already, so the levels of a convex
/// outline take linear time.
#[inline(never)]
pub(crate) fn order(keys: &mut dyn Iterator<Item = f64>) -> Vec<(f64, usize)> {
    // Integers that compare as `f64::total_cmp` does. The same change turns them back.
    let flip = |bits: i64| bits ^ ((bits >> 63) as u64 >> 1) as i64;
    type Keyed = (i64, usize);
    let below = |a: &Keyed, b: &Keyed| a.0 < b.0;
    let run = |rest: &[Keyed]| rest.chunk_by(|a, b| !below(b, a)).next().map_or(0, <[_]>::len);
    let mut keyed: Vec<_> = keys.map(|key| flip(key.to_bits() as i64)).zip(0..).collect();
    keyed.chunk_by_mut(|a, b| below(b, a)).for_each(<[_]>::reverse);
    let mut merged = Vec::new();
    while run(&keyed) < keyed.len() {
        merged.reserve(keyed.len());
        let mut rest = &keyed[..];
        while !rest.is_empty() {
            let (mut left, mut right);
            (left, rest) = rest.split_at(run(rest));
            (right, rest) = rest.split_at(run(rest));
            while let ([a, ..], [b, ..]) = (left, right) {
                let side = if below(b, a) { &mut right } else { &mut left };
                merged.push(side[0]);
                *side = &side[1..];
            }
            merged.extend_from_slice(if left.is_empty() { right } else { left });
        }
        std::mem::swap(&mut keyed, &mut merged);
        merged.clear();
    }
    keyed.into_iter().map(|(key, index)| (f64::from_bits(flip(key) as u64), index)).collect()
}

/// Sorts in rising order of `key`, keeping the order of equals.
pub fn sort_by_value<T: Clone>(items: &mut Vec<T>, key: impl Fn(&T) -> f64) {
    *items = order(&mut items.iter().map(key)).into_iter().map(|(_, index)| items[index].clone()).collect();
}

#[test]
fn sorts_as_the_standard_stable_sort_does() {
    let mut random = fastrand::Rng::with_seed(1);
    for length in 0..300 {
        let kinds = random.i32(1..200);
        let mut items: Vec<_> = (0..length).map(|index| (random.i32(-kinds..kinds), index)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by_value(&mut items, |item| item.0.into());
        assert_eq!(items, expected);
    }
}
