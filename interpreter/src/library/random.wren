foreign class Random {
  construct new() { stir_() }

  construct new(seed) {
    if (seed is Num) seed = [seed]
    if (!(seed is Sequence)) Fiber.abort("Seed must be a number or a sequence of numbers.")
    var numbers = TakeSequence.new(seed, 16).toList
    if (numbers.isEmpty) Fiber.abort("Sequence cannot be empty.")
    if (numbers.any {|number| !(number is Num) }) Fiber.abort("Sequence elements must all be numbers.")
    for (number in (numbers * 16)[0...16]) stir_(number)
  }

  float(end) { float() * end }
  float(start, end) { float(end - start) + start }

  int(end) { float(end).floor }
  int(start, end) { int(end - start) + start }

  sample(list) { list.count > 0 ? list[int(list.count)] : Fiber.abort("Not enough elements to sample.") }

  // This is the start of a shuffle, but of indexes, and with only those that have moved written down.
  sample(list, amount) {
    if (amount > list.count) Fiber.abort("Not enough elements to sample.")
    var moved = {}
    var picked = []
    while (picked.count < amount) {
      var next = picked.count
      var chosen = int(next, list.count)
      picked.add(list[moved[chosen] || chosen])
      moved[chosen] = moved[next] || next
    }
    return picked
  }

  shuffle(list) {
    var unplaced = list.count
    while (unplaced > 1) {
      list.swap(int(unplaced), unplaced - 1)
      unplaced = unplaced - 1
    }
  }
}
