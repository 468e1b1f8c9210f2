//! `Random`, from the optional module `random`. Which numbers come out is unspecified, so any fair generator will do.

use fastrand::Rng;

use super::Natives;
use crate::heap::{Class, Heap, Intrinsic};
use crate::value::{Handle, Value};

const RANDOM: Natives = Natives {
    primitives: &[
        ("float()", |heap, args| Ok(with_generator(heap, args, Rng::f64).into())),
        ("int()", |heap, args| Ok(f64::from(with_generator(heap, args, |generator| generator.u32(..))).into())),
        // Adding zero makes -0 the same seed as 0.
        ("stir_(_)", |heap, args| Ok(stir(heap, args, (args[1].number_or_nan() + 0.0).to_bits()))),
    ],
    intrinsics: &[("freshSeed_", Intrinsic::Seed)],
    ..Natives::NONE
};

/// Gives instances two fields that no script can see, for the halves of the generator's state.
pub(super) fn prepare(heap: &mut Heap, class: Handle<Class>) -> Natives {
    heap[class].field_count = 2;
    RANDOM
}

fn with_generator<T>(heap: &mut Heap, args: &[Value], draw: impl FnOnce(&mut Rng) -> T) -> T {
    let instance = args[0].assume();
    let [high, low] = [0, 1].map(|field| heap.instances.field(instance, field).number().unwrap_or(0.0) as u64);
    let mut generator = Rng::with_seed(high << 32 | low);
    let result = draw(&mut generator);
    *heap.instances.field(instance, 0) = f64::from((generator.get_seed() >> 32) as u32).into();
    *heap.instances.field(instance, 1) = f64::from(generator.get_seed() as u32).into();
    result
}

/// Makes every later number depend on these bits.
fn stir(heap: &mut Heap, args: &[Value], bits: u64) -> Value {
    with_generator(heap, args, |generator| *generator = Rng::with_seed(generator.u64(..) ^ bits).fork());
    Value::NULL
}
