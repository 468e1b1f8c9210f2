//@ rule: string.split.no-overlap
for (run in 2..5) System.print(("a" + ":" * run + "b").split("::").join("|"))
//> a|b
//> a|:b
//> a||b
//> a||:b
