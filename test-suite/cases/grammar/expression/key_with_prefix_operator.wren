//@ rule: grammar.expression.map-key
System.print({-1: "below"}) //> {-1: below}
System.print({!null: "yes"}) //> {true: yes}
