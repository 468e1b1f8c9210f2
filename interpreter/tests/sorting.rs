//! What `sort` promises here beyond the spec: few comparisons, and mostly the ties of a plain quicksort.

mod common;

use common::printed;

/// A key, and the position that it starts at.
type Item = (usize, usize);

/// The comparisons that sorting by these keys takes, and the starting positions in their new order.
fn sort(keys: &[usize], operator: &str) -> (usize, Vec<usize>) {
    let output = printed(format!(
        "var keys = {keys:?}
        var calls = 0
        var order = (0...keys.count).toList.sort {{|a, b| (calls = calls + 1) && keys[a] {operator} keys[b] }}
        System.write(([calls] + order).join(\" \"))"
    ));
    let mut numbers = output.split(' ').map(|number| number.parse().unwrap());
    (numbers.next().unwrap(), numbers.collect())
}

/// Quicksort around the last element, however long that takes. Gives the number of comparisons.
fn quicksort(items: &mut [Item], is_strict: bool) -> usize {
    let Some(last) = items.len().checked_sub(1) else { return 0 };
    let mut split = 0;
    for position in 0..last {
        if items[position].0 < items[last].0 + usize::from(!is_strict) {
            items.swap(split, position);
            split += 1;
        }
    }
    items.swap(split, last);
    last + quicksort(&mut items[..split], is_strict) + quicksort(&mut items[split + 1..], is_strict)
}

fn plainly_sorted(keys: &[usize], operator: &str) -> (usize, Vec<usize>) {
    let mut items: Vec<Item> = keys.iter().copied().zip(0..).collect();
    (quicksort(&mut items, operator == "<"), items.iter().map(|item| item.1).collect())
}

/// Ordered, ordered with ties, all equal, a few keys at random, many at random, and reversed; then two more with ties.
fn shapes(length: usize) -> [Vec<usize>; 8] {
    let random = |position: usize, keys| fastrand::Rng::with_seed(position as u64).usize(..keys);
    let shapes: [&dyn Fn(usize) -> usize; 8] = [
        &|position| position,
        &|position| position / 3,
        &|_| 7,
        &|position| random(position, 5),
        &|position| random(position, 300),
        &|position| length - position,
        &|position| (length - position) / 3,
        &|position| position.min(length - position),
    ];
    shapes.map(|key| (0..length).map(key).collect())
}

#[test]
fn no_shape_takes_quadratic_time() {
    const LOG: usize = 13;
    for (shape, keys) in shapes(1 << LOG).iter().enumerate() {
        for operator in ["<", "<="] {
            let (calls, mut order) = sort(keys, operator);
            assert!(calls < 7 * keys.len() * LOG, "shape {shape}, {operator}: {calls}");
            assert!(order.is_sorted_by_key(|&position| keys[position]), "shape {shape}, {operator}");
            order.sort_unstable();
            assert!(order.into_iter().eq(0..keys.len()), "shape {shape}, {operator}");
        }
    }
}

#[test]
fn a_short_list_gets_the_comparisons_and_ties_of_quicksort() {
    for keys in [0, 1, 2, 17, 128].into_iter().flat_map(shapes) {
        for operator in ["<", "<="] {
            assert_eq!(sort(&keys, operator), plainly_sorted(&keys, operator), "{keys:?}, {operator}");
        }
    }
}

#[test]
fn a_long_list_in_order_or_at_random_gets_the_ties_of_quicksort() {
    for (shape, keys) in shapes(1500)[..6].iter().enumerate() {
        for operator in ["<", "<="] {
            assert!(sort(keys, operator).1 == plainly_sorted(keys, operator).1, "shape {shape}, {operator}");
        }
    }
}
