//@ rule: num.sign.result
for (size in [1e-300, 0.5, 1, 800, 1 / 0]) System.print([size.sign, (-size).sign])
//> [1, -1]
//> [1, -1]
//> [1, -1]
//> [1, -1]
//> [1, -1]
