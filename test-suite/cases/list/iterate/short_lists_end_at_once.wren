//@ rule: list.iterate.iterator-values
System.print([[].iterate(null), [].iterate(0), [].iterate(-1)]) //> [false, false, false]
System.print([["a"].iterate(null), ["a"].iterate(0)]) //> [0, false]
