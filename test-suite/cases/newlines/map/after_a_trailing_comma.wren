//@ rule: newlines.map.skipped
var nested = {
  1: {
    2: 3,
  },

}
System.print(nested) //> {1: {2: 3}}
