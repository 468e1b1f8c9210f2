//@ rule: sequence.is-empty.result, string.iterate.sequence
System.print([[].isEmpty, {}.isEmpty, "".isEmpty, (1...1).isEmpty]) //> [true, true, true, true]
System.print([[1].isEmpty, {1: 1}.isEmpty, " ".isEmpty, (1..1).isEmpty]) //> [false, false, false, false]
