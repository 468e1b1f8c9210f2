//@ rule: system.text.to-string
for (value in [null, true, 1.5, "oar", [1, ["a"]], Num]) System.print(value)
//> null
//> true
//> 1.5
//> oar
//> [1, [a]]
//> Num
