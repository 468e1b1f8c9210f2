class List is Sequence {
  // Spec: list.add-all
  addAll(items) {
    for (item in items) add(item)
    return items
  }

  // Spec: list.plus
  +(items) {
    var copy = this * 1
    copy.addAll(items)
    return copy
  }

  sort() { sort {|earlier, later| earlier < later } }

  // Spec: list.sort
  sort(isBefore) {
    if (isBefore is Fn) {
      quicksort_(0, count - 1, 4 * count.log2, isBefore)
      return this
    }
    Fiber.abort("Comparer must be a function.")
  }

  // Any algorithm is allowed, but programs show the order of ties, and splitting around the last element gives
  // C Wren's. That alone is quadratic on an ordered list, so a long part that has had its splits is merged instead.
  // Spec: list.sort.algorithm, limits.cost.sort
  quicksort_(first, last, splits, isBefore) {
    while (first < last) {
      if (splits <= 0 && last - first >= 128) return sortPart_(first, last, isBefore)
      var pivot = this[last]
      var split = first
      for (position in first...last) {
        if (isBefore.call(this[position], pivot)) {
          swap(split, position)
          split = split + 1
        }
      }
      swap(split, last)
      splits = splits - 1
      quicksort_(first, split - 1, splits, isBefore)
      first = split + 1
    }
  }

  // On a part that is in order already, all that the splits would do is move the last of each run of ties to the
  // front of the run. This does the same.
  sortPart_(first, last, isBefore) {
    var sorted = this[first..last].merged_(isBefore)
    var runStart = 0
    for (next in 1..sorted.count) {
      if (next < sorted.count && (isBefore.call(sorted[next - 1], sorted[next]) ? false : true)) continue
      this[first + runStart] = sorted[next - 1]
      for (position in runStart + 1...next) this[first + position] = sorted[position - 1]
      runStart = next
    }
  }

  // A merge sort. Asking both ways round keeps ties in order, whether the comparer is like `<` or like `<=`.
  merged_(isBefore) {
    if (count < 2) return this
    var left = this[0...(count >> 1)].merged_(isBefore)
    var right = this[left.count..-1].merged_(isBefore)
    var merged = []
    var taken = 0
    for (item in left) {
      while (taken < right.count && isBefore.call(right[taken], item)) {
        if (isBefore.call(item, right[taken])) break
        merged.add(right[taken])
        taken = taken + 1
      }
      merged.add(item)
    }
    merged.addAll(right[taken..-1])
    return merged
  }

  // Spec: list.to-string
  toString { "[" + join(", ") + "]" }
}
