//@ rule: string.replace.single-pass
for (run in 1..5) System.print(("z" * run).replace("zz", "Y"))
//> z
//> Y
//> Yz
//> YY
//> YYz
