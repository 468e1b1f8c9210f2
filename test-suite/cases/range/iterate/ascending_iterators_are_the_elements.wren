//@ rule: range.iterate.iterator-values
System.print([null, 4, 5, 6].map {|i| (4..6).iterate(i) }.toList) //> [4, 5, 6, false]
System.print([null, 4, 5, 6].map {|i| (4...6).iterate(i) }.toList) //> [4, 5, false, false]
