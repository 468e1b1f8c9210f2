//@ rule: list.slice.copy, list.slice.empty-at-end
var none = []
none[0..-1].add(1)
none[0...0].add(2)
System.print([none, none[0..-1]]) //> [[], []]
