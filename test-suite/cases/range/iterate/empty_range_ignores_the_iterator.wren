//@ rule: range.iterate.iterator-errors
System.print([null, 9, "text", false].map {|i| (2...2).iterate(i) }.toList) //> [false, false, false, false]
