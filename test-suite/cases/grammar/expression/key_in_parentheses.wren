//@ rule: grammar.expression.map-key
System.print({(1 + 2): "sum"}) //> {3: sum}
System.print({(1..2): "range"}) //> {1..2: range}
