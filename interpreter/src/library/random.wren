// Spec: random
foreign class Random {
  construct new() { stir_(freshSeed_) }

  // Spec: random.seed
  construct new(seed) {
    if (seed is Num) seed = [seed]
    if (!(seed is Sequence)) Fiber.abort("Seed must be a number or a sequence of numbers.")
    var numbers = []
    for (number in seed) {
      numbers.add(number is Num ? number : Fiber.abort("Sequence elements must all be numbers."))
      if (numbers.count == 16) break
    }
    if (numbers.count == 0) Fiber.abort("Sequence cannot be empty.")
    for (index in 0...16) stir_(numbers[index % numbers.count])
  }

  float(end) { float() * end }
  float(start, end) { float() * (end - start) + start }

  int(end) { (float() * end).floor }
  int(start, end) { (float() * (end - start)).floor + start }

  // Spec: random.sample
  sample(list) { list.count > 0 ? list[int(list.count)] : Fiber.abort("Not enough elements to sample.") }

  // This is the start of a shuffle, but of indexes, and with only those that have moved written down. For a small
  // sample of a long list, a map does that without a place for each element.
  sample(list, amount) {
    var count = list.count
    if (amount > count) Fiber.abort("Not enough elements to sample.")
    var moved = list is List && count / 16 < amount ? List.filled(count, null) : {}
    var picked = []
    var next = 0
    while (next < amount) {
      var chosen = int(next, count)
      picked.add(list[moved[chosen] || chosen])
      moved[chosen] = moved[next] || next
      next = next + 1
    }
    return picked
  }

  // Spec: random.shuffle
  shuffle(list) {
    var unplaced = list.count
    while (unplaced > 1) {
      list.swap(int(unplaced), unplaced - 1)
      unplaced = unplaced - 1
    }
  }
}
