//@ rule: values.literal.string
for (s in ["\n", "\0\0", "\u20ac", "\xff"]) System.print(s.bytes.count)
//> 1
//> 2
//> 3
//> 1
