// Makes other choices than the reference would, where the specification allows any.
class Otherwise_ {
  static beforeSorting(list) {
    if (list is List) for (index in 0...(list.count >> 1)) list.swap(index, -1 - index)
    return list
  }

  static seeded(random) {
    var turns = 1 + (System.clock * 1000).round % 7
    if (random.type.name == "Random") Fiber.new { (0...turns).each { random.float() } }.try()
    return random
  }
}
