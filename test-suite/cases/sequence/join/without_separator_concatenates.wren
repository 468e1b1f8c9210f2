//@ rule: sequence.join.no-separator
System.print([1, "st", null].join()) //> 1stnull
System.print((9..11).join()) //> 91011
