//@ rule: newlines.list.skipped
var nested = [
  [
    1,
  ],

]
System.print(nested) //> [[1]]
