//@ rule: list.plus.iterates
System.print([0] + (3...1)) //> [0, 3, 2]
System.print(["a"] + "bc") //> [a, b, c]
System.print([] + {"k": 1}.keys) //> [k]
