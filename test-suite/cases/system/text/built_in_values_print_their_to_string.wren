//@ rule: system.text.to-string
for (value in [null, true, 1.5, "oar", 1...3, [1, ["a"]], {"k": 2}, Num]) System.print(value)
//> null
//> true
//> 1.5
//> oar
//> 1...3
//> [1, [a]]
//> {k: 2}
//> Num
