//@ rule: values.literal.number
System.print([1 / 0, 1 / 0.0, 1 / -0]) //> [infinity, infinity, -infinity]
