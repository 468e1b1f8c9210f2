//@ rule: attributes.runtime.self
#!wide(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t = 20)
#!one(x = 1)
#!two(x = 2)
#!three(x = 3)
class Engine {}
var table = Engine.attributes.self
System.print([table.count, table["wide"].count, table["wide"]["t"]]) //> [4, 20, [20]]
for (name in ["one", "two", "three"]) System.print(table[name]["x"][0])
//> 1
//> 2
//> 3
