//@ rule: newlines.map.skipped, grammar.expression.trailing-comma
var nested = {
  1: {
    2: 3,
  },

}
System.print(nested) //> {1: {2: 3}}
