//@ rule: range.iterate.iterator-values
System.print((4..6).iterate(-10)) //> -9
System.print((6..4).iterate(50)) //> 49
System.print((4..6).iterate(4.5)) //> 5.5
