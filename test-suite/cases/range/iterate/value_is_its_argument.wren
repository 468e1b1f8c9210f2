//@ rule: range.iterate.iterator-values
System.print([2, 99, "text", null, [1]].map {|i| (1..3).iteratorValue(i) }.toList) //> [2, 99, text, null, [1]]
