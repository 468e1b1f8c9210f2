//@ rule: values.literal.string
System.print(["\n", "\0\0", "\u20ac", "\xff"].map {|s| s.bytes.count }.toList) //> [1, 2, 3, 1]
