//@ rule: sequence.reduce.seeded
System.print([1, 2, 3].reduce(100) {|rest, n| rest - n }) //> 94
System.print(["a", "b", "c"].reduce("_") {|text, c| "(%(text)%(c))" }) //> (((_a)b)c)
