//@ rule: list.iterate.order
for (item in ["first", null, false, "last"]) System.print(item)
//> first
//> null
//> false
//> last
