//@ rule: values.literal.number
for (n in [1 / 0, 1 / 0.0, 1 / -0]) System.print(n.isInfinity && n.sign)
//> 1
//> 1
//> -1
