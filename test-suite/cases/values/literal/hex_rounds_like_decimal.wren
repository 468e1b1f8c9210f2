//@ rule: values.literal.rounding
for (n in [0x20000000000001, 0x20000000000003]) System.print(n - 0x20000000000000)
//> 0
//> 4
