//@ rule: values.literal.number
var spellings = [16, 16.0, 1.6e1, 160e-1, 0x10]
System.print(spellings.count {|n| Object.same(n, 16) }) //> 5
