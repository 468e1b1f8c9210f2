//@ rule: list.plus.result
System.print([[] + [1], [1] + [], [] + []]) //> [[1], [1], []]
