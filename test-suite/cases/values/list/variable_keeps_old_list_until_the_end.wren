//@ rule: values.list.order
var chain = ["old"]
chain = [chain.count, chain]
System.print(chain) //> [1, [old]]
