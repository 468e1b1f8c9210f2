//@ rule: range.iterate.ascending
System.print((-2..1).toList) //> [-2, -1, 0, 1]
System.print((-3...-1).toList) //> [-3, -2]
System.print((-1...0).toList) //> [-1]
