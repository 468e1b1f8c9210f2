//@ rule: values.literal.number
System.print([1 / 0, 1 / 0.0, 1 / -0].map {|n| n.isInfinity && n.sign }.toList) //> [1, 1, -1]
