//@ rule: range.bounds.is-inclusive
System.print([(1..2).isInclusive, (2..1).isInclusive, (1..1).isInclusive]) //> [true, true, true]
System.print([(1...2).isInclusive, (2...1).isInclusive, (1...1).isInclusive]) //> [false, false, false]
