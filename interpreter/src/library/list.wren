class List is Sequence {
  addAll(items) {
    for (item in items) add(item)
    return items
  }

  +(items) {
    var copy = this * 1
    copy.addAll(items)
    return copy
  }

  sort() { sort {|earlier, later| earlier < later } }

  // Any algorithm is allowed. Quicksort around the last element leaves ties in the order that C Wren does.
  sort(isBefore) {
    if (isBefore is Fn) {
      var unsorted = [0, count - 1]
      while (unsorted.count > 0) {
        var last = unsorted.removeAt(-1)
        var first = unsorted.removeAt(-1)
        while (first < last) {
          var pivot = this[last]
          var split = first
          for (position in first...last) {
            if (isBefore.call(this[position], pivot)) {
              swap(split, position)
              split = split + 1
            }
          }
          swap(split, last)
          unsorted.add(split + 1)
          unsorted.add(last)
          last = split - 1
        }
      }
      return this
    }
    Fiber.abort("Comparer must be a function.")
  }

  toString { "[" + join(", ") + "]" }
}
