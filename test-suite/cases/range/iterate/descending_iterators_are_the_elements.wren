//@ rule: range.iterate.iterator-values
for (range in [6..4, 6...4]) {
  System.print([range.iterate(null), range.iterate(6), range.iterate(5), range.iterate(4)])
}
//> [6, 5, 4, false]
//> [6, 5, false, false]
