//@ rule: sequence.count.predicate, string.iterate.sequence
// List, Map and String each have their own `count`, which is a different signature.
System.print([1, 2, 3].count {|n| n > 1 }) //> 2
System.print({"a": 1, "b": 2}.count {|entry| entry.value > 1 }) //> 1
System.print("banana".count {|c| c == "a" }) //> 3
