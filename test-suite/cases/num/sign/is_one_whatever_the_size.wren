//@ rule: num.sign.result
for (size in [Num.smallest / 2, 0.5, 1, 800, 1 / 0]) System.print([size.sign, (-size).sign])
//> [1, -1]
//> [1, -1]
//> [1, -1]
//> [1, -1]
//> [1, -1]
