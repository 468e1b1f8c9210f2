//@ rule: values.list.fresh
var rows = []
for (n in 1..3) {
  var row = []
  row.add(n)
  rows.add(row)
}
System.print(rows) //> [[1], [2], [3]]
